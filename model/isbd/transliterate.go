package isbd

import (
	"strings"
	"unicode"
)

// iso9 is ISO 9:1995 for the Slavic alphabets, as each small letter and its Latin one.
var iso9 = func() map[rune]string {
	letters := map[rune]string{}
	for pair := range strings.FieldsSeq(`аa бb вv гg ґg̀ дd ѓǵ ђđ еe ёë єê жž зz ѕẑ иi іì їï йj јǰ кk лl љl̂ мm нn њn̂ оo пp рr
		сs тt ќḱ ћć уu ўǔ фf хh цc чč џd̂ шš щŝ ъʺ ыy ьʹ ѣě эè юû яâ ѫǎ ѳf̀ ѵỳ`) {
		chars := []rune(pair)
		letters[chars[0]] = string(chars[1:])
	}
	return letters
}()

// transliterate writes Cyrillic letters in Latin ones by ISO 9, and leaves all else.
func transliterate(text string) string {
	var out strings.Builder
	for _, r := range text {
		latin, cyrillic := iso9[unicode.ToLower(r)]
		switch {
		case !cyrillic:
			out.WriteRune(r)
		case unicode.IsUpper(r):
			out.WriteString(strings.ToUpper(latin))
		default:
			out.WriteString(latin)
		}
	}
	return out.String()
}

func hasNonRoman(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return r > unicode.MaxLatin1 && unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Common)
	})
}
