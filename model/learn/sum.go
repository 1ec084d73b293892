package learn

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Line is a message, translated under "sum.<key>", with its arguments.
type Line struct {
	Key  string
	Args []string
}

func line(key string, args ...string) Line { return Line{Key: key, Args: args} }

// Sum is an exercise whose answer is worked out: a check digit, a BIBLID or an issue code.
type Sum struct {
	Skill    Skill
	Question Line
	// Working leads to the answer, which only its last line gives.
	Working []Line
	Answer  string
}

// Sum returns the exercise as a Sum, and whether its Kind, which is then a Skill, makes it one.
func (e Exercise) Sum() (Sum, bool) {
	switch random := e.random(); Skill(e.Kind) {
	case ISSNDigit:
		return issnSum(digits(random, 7)), true
	case ISBNDigit:
		if random.IntN(2) == 0 {
			return weighted(ISBNDigit, "isbn10", "84"+digits(random, 7), 11, func(i int) int { return 10 - i }), true
		}
		return weighted(ISBNDigit, "isbn13", "978950"+digits(random, 6), 10, func(i int) int { return 1 + 2*(i%2) }), true
	case BIBLID:
		return biblidSum(random), true
	case IssueCodes:
		return codeSum(random), true
	case dateCodes, kindCodes, keyCodes:
		return deepCodeSum(Skill(e.Kind), e.Language, random), true
	default:
		return Sum{}, false
	}
}

func digits(random *rand.Rand, n int) string {
	return fmt.Sprintf("%09d", random.IntN(1e9))[:n]
}

func issnSum(stem string) Sum {
	sum := weighted(ISSNDigit, "issn", stem, 11, func(i int) int { return 8 - i })
	sum.Question.Args[0] = stem[:4] + "-" + stem[4:]
	return sum
}

func weighted(skill Skill, key, stem string, modulus int, weight func(int) int) Sum {
	var terms, products []string
	total := 0
	for i, digit := range stem {
		product := int(digit-'0') * weight(i)
		terms = append(terms, fmt.Sprintf("%c×%d", digit, weight(i)))
		products = append(products, strconv.Itoa(product))
		total += product
	}
	rest, last := total%modulus, "digit"
	answer := string("0123456789X"[(modulus-rest)%modulus])
	if rest == 0 {
		last = "digit_zero"
	} else if answer == "X" {
		last = "digit_ten"
	}
	return Sum{Skill: skill, Question: line(key, stem), Answer: answer, Working: []Line{
		line("multiply", strings.Join(terms, ", ")),
		line("add", strings.Join(products, " + "), strconv.Itoa(total)),
		line("divide", strconv.Itoa(total), strconv.Itoa(modulus), strconv.Itoa(rest)),
		line(last, strconv.Itoa(modulus), strconv.Itoa(rest), answer),
	}}
}

func anyIssue(random *rand.Rand) (issn string, issue issuecode.Issue) {
	sum := issnSum(digits(random, 7))
	return sum.Question.Args[0] + sum.Answer,
		issuecode.Issue{
			Year: strconv.Itoa(1970 + random.IntN(50)), Volume: strconv.Itoa(1 + random.IntN(80)),
			Number: strconv.Itoa(1 + random.IntN(12)),
		}
}

func biblidSum(random *rand.Rand) Sum {
	issn, issue := anyIssue(random)
	first := 1 + random.IntN(200)
	pages := fmt.Sprintf("%d-%d", first, first+1+random.IntN(20))
	// Its parts are all valid.
	answer, _ := identifier.Article{Number: issn, Date: issue.Year, Volume: issue.Volume, Issue: issue.Number, Pages: pages}.BIBLID()
	return Sum{
		Skill: BIBLID, Question: line("biblid", issn, issue.Year, issue.Volume, issue.Number, pages), Answer: answer, Working: []Line{
			line("biblid_start", issn, issue.Year), line("biblid_issue", issue.Volume, issue.Number),
			line("biblid_pages", pages), line("result", answer),
		},
	}
}

// mark points at the part between what the answer has right at its start and at its end.
func (s Sum) mark(answer string) Marked {
	bare := func(text string) string {
		return strings.TrimPrefix(strings.ToUpper(withoutSpaces(plain.Fold(text))), "BIBLID")
	}
	m := Marked{Answer: plain.Clean(answer)}
	want, got := []rune(bare(s.Answer)), []rune(bare(answer))
	if code := strings.TrimSpace(m.Answer[max(0, strings.IndexAny(m.Answer, "0123456789")):]); string(want) == string(got) && s.Skill == BIBLID && strings.Contains(code, " ") {
		at := len(m.Answer) - len(code) + strings.Index(code, " ")
		m.Mistakes = []Mistake{{Fault: Spaced, Piece: Piece{Skill: s.Skill, Span: isbd.Span{Rule: "ISO 9115, 4.3"}}, Want: s.Answer, Got: m.Answer, From: at, To: at + 1}}
	}
	if string(want) == string(got) {
		return m
	}
	start, end := 0, 0
	for start < min(len(want), len(got)) && want[start] == got[start] {
		start++
	}
	for start+end < min(len(want), len(got)) && want[len(want)-1-end] == got[len(got)-1-end] {
		end++
	}
	return Marked{Answer: string(got), Mistakes: []Mistake{{
		Fault: WrongResult, Piece: Piece{Skill: s.Skill}, Want: s.Answer, Got: m.Answer,
		From: len(string(got[:start])), To: len(string(got[:len(got)-end])),
	}}}
}
