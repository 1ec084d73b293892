package storetest

import (
	"bytes"
	"fmt"
	"strings"
)

// ISO2709 returns a record as it is sent, with its text in whatever encoding it is given. kind is places 5 to 9
// of the leader, and each field is its tag, a space and its data, with "$" before each subfield.
func ISO2709(kind string, fields ...string) []byte {
	var directory, data bytes.Buffer
	for _, field := range fields {
		text := strings.ReplaceAll(field[4:], "$", "\x1f") + "\x1e"
		fmt.Fprintf(&directory, "%s%04d%05d", field[:3], len(text), data.Len())
		data.WriteString(text)
	}
	base := 24 + directory.Len() + 1
	return fmt.Appendf(nil, "%05d%s22%05d a 4500%s\x1e%s\x1d", base+data.Len()+1, kind, base, &directory, &data)
}

// Library returns made-up records: the serial of ISSN 0378-1844 with its library's copies, an article in it and its
// online edition, a book under its ten-digit ISBN, the serial of ISSN 0031-899X, and sixty bulletins.
func Library() []byte {
	const serial, book = "008 900101c19769999ve mr p       0   a0spa d", "008 900101s1981    ck            000 1 spa d"
	all := bytes.Join([][]byte{
		ISO2709("nas a", "001 s1", "003 VEC", serial, "022   $a0378-1844", "082 04$a505", "090   $aLOCAL 1", "222  0$aInterciencia",
			"245 00$aInterciencia :$brevista de ciencia y tecnología de América.", "260   $aCaracas :$bAsociación Interciencia,$c1976-",
			"300   $av. :$bil. ;$c28 cm.", "310   $aMensual", "500   $aEjemplar dedicado.$5VEC", "590   $aDonación local.",
			"650  4$aCiencia$vPublicaciones periódicas.$9417", "710 2 $aAsociación Interciencia.", "852   $aVEC$hH 1$p000123",
			"866  0$av.1-30", "942   $cCR", "952   $aVEC$p000124"),
		ISO2709("nab a", "001 a1", book, "245 00$aUn artículo sobre ríos.", "773 0 $tInterciencia$x0378-1844"),
		ISO2709("nas a", "001 s2", serial, "022   $a2244-7776", "245 00$aInterciencia en línea.", "776 0 $tInterciencia$x0378-1844"),
		ISO2709("nam a", "001 b1", "003 VEC", book, "020   $a0571089895", "100 1 $aPaz, Ana,$d1950-", "245 10$aHistoria del sur /$cAna Paz.",
			"260   $aBogotá :$bOveja,$c1981.", "300   $a156 p. ;$c21 cm.", "651  4$aColombia$xHistoria."),
		ISO2709("nam a", "001 b2", book, "100 1 $aGil, Eva.", "245 13$aLa nueva historia del sur y del norte /$cEva Gil."),
		ISO2709("nas a", "001 s3", serial, "022   $a0031-899X", "245 00$aCuadernos de física.", "260   $aLima :$bSol,$c1976-"),
	}, nil)
	for i := range 60 {
		all = append(all, ISO2709("nas a", fmt.Sprint("001 n", i), serial, fmt.Sprintf("245 00$aBoletin de la zona %d.", i))...)
	}
	return all
}
