package exchange

// sheetCases are faults met in libraries' files. want is a library.outline.
var sheetCases = []struct{ name, file, want, warnings string }{
	{
		name:     "damaged ISBNs join nothing",
		file:     "Título;Autor;ISBN\nSur;Paz, Ana;9,78841E+12\nNorte;Ruiz, Eva;9,78841E+12",
		want:     "book: Sur / Paz, Ana @Paz, Ana {ISBN: 9,78841E+12}\nbook: Norte / Ruiz, Eva @Ruiz, Eva {ISBN: 9,78841E+12}",
		warnings: "not_a_number not_a_number",
	},
	{
		name:     "one ISBN on two titles",
		file:     "Título;Autor;ISBN;Código de barras\nSur;Paz, Ana;9780306406157;51\nNorte;Paz, Ana;9780306406157;52",
		want:     "book: Sur / Paz, Ana. — ISBN 9780306406157 @Paz, Ana\n- 51\nbook: Norte / Paz, Ana. — ISBN 9780306406157 @Paz, Ana\n- 52",
		warnings: "number_of_other",
	},
	{
		name: "numbers in brackets",
		file: "Title\tPrimary Author\tISBN\nSur\tPaz, Ana\t[]\nNorte\tRuiz, Eva\t[0306406152]",
		want: "book: Sur / Paz, Ana @Paz, Ana\nbook: Norte / Ruiz, Eva. — ISBN 0306406152 @Ruiz, Eva",
	},
	{
		name: "a row counter",
		file: "N°;Título;Autor;Año\n1;Sur;Ana Paz;2014\n2;Norte;Eva Ruiz;s.f.\n3;Sur;Ana Paz;2019",
		want: "book: Sur / Ana Paz. — 2014 @Paz, Ana {N°: 1}\n" +
			"book: Norte / Eva Ruiz. — s.f. @Ruiz, Eva {N°: 2}\n" +
			"book: Sur / Ana Paz. — 2019 @Paz, Ana {N°: 3}",
	},
	{
		name: "Portuguese headings",
		file: "Tombo;Título;Autor;Edição;Local;Editora;Ano;Classificação;Assunto;Prateleira\n41;Sul;Ana Paz;2;Recife;Junco;2014;869.3 P23;Faróis - História;B2",
		want: "book: Sul / Ana Paz. — 2. ed. — Recife : Junco, 2014 @Paz, Ana @869.3 @Faróis -- História\n- 41 869.3 P23 B2",
	},
	{
		name: "loose headings",
		file: "Título del libro;Autor(es);Año de edición;QTD_EXEMPLARES\nSur;Ana Paz y Eva Ruiz;2014;2",
		want: "book: Sur / Ana Paz y Eva Ruiz. — 2014 @Paz, Ana @Ruiz, Eva\n- 000001\n- 000002",
	},
	{
		name: "no headings",
		file: "Paz, Ana;El faro de sal;2014;863 PAZ\nRuiz, Eva;Cocina de invierno;2020;641 RUI",
		want: "book: El faro de sal / Paz, Ana. — 2014 @Paz, Ana\n- 000001 863 PAZ\n" +
			"book: Cocina de invierno / Ruiz, Eva. — 2020 @Ruiz, Eva\n- 000002 641 RUI",
	},
	{
		name: "SLiMS",
		file: "Sur;Text;;;Junco;2003;;;863 PAZ;Spanish;Lima;863;;;;<Paz, Ana><Ruiz, Eva>;<Faros>;<B01><B02>",
		want: "book: Sur / Paz, Ana ; Ruiz, Eva. — Lima : Junco, 2003 @863 @Paz, Ana @Ruiz, Eva @Faros {J: Spanish} {B: Text}\n- B01 863 PAZ\n- B02 863 PAZ",
	},
	{
		name: "inventory numbers under another heading",
		file: "Fecha;Ficha;Título;Autor;Año\n2026-04-15;88326;Sur;Paz, Ana;1985\n2026-04-16;88391;Sur;Paz, Ana;1985",
		want: "book: Sur / Paz, Ana. — 1985 @Paz, Ana\n- 88326 {Fecha: 2026-04-15}\n- 88391 {Fecha: 2026-04-16}",
	},
	{
		name: "cells beyond the header",
		file: "Título;Autor\nSur;Paz, Ana;regalo",
		want: "book: Sur / Paz, Ana @Paz, Ana {C: regalo}",
	},
	{
		name: "stray quotation marks",
		file: "\"title\",\"author\"\n\"On \"Sur\"\",\"Paz, Ana\"",
		want: "book: On \"Sur\" / Paz, Ana @Paz, Ana",
	},
	{
		name: "holdings",
		file: "Título;ISSN;Existencias\nSur;[1234-5679];\"1990-1995, 1-6; 1997, 8\"",
		want: "serial: Sur. — ISSN 1234-5679 = 1990-1995, 1-6; 1997, 8",
	},
	{
		name: "KBART with two ranges",
		file: "publication_title\tprint_identifier\tdate_first_issue_online\tdate_last_issue_online\nSur\t1234-5679\t1990\t1999\nSur\t1234-5679\t2005\t",
		want: "serial: Sur. — ISSN 1234-5679 = 1990-1999; 2005- {date_first_issue_online: 1990} {date_last_issue_online: 1999} {date_first_issue_online: 2005}",
	},
	{
		name: "namesakes",
		file: "Revista;Clave\nLa Semana;p17\nLa Semana;p52",
		want: "serial: La Semana {Clave: p17}\nserial: La Semana {Clave: p52}",
	},
	{
		name:     "years among words",
		file:     "Título;Núm.;Año\nSur;1;Marzo de 1998\nSur;2;sin fecha\nSur;3;2002 (reimpr.)",
		want:     "serial: Sur = 1998 (1-2); 2002 (3)\n- 000001 Marzo\n- 000002 {Año: sin fecha}\n- 000003 {Año: 2002 (reimpr.)}",
		warnings: "no_year year_in_text",
	},
	{
		name:     "a dragged ISSN",
		file:     "Título;Núm.;Año;ISSN\nSur;1;2001;1234-5679\nSur;2;2002;1234-5680",
		want:     "serial: Sur. — ISSN 1234-5679 = 2001 (1); 2002 (2)\n- 000001\n- 000002 {ISSN: 1234-5680}",
		warnings: "other_issn",
	},
	{
		name: "month and number",
		file: "Revista;Año;Mes;Número\nSur;2019;enero;41\nSur;2019;febrero;42",
		want: "serial: Sur = 2019 (41-42)\n- 000001 enero\n- 000002 febrero",
	},
	{
		name: "a daily",
		file: "Título;Año;Número\nEl Sol;2020;18/02/2020\nEl Sol;2020;18/01/2020",
		want: "serial: El Sol = 2020 (18 ene., 18 feb.)\n- 000001\n- 000002",
	},
	{
		name:     "a number made a date",
		file:     "Título;Núm.;Año\nSur;2;2001\nSur;3-abr;2001\nSur;5;2001",
		want:     "serial: Sur = 2001 (2,5)\n- 000001\n- 000002 {Núm.: 3-abr} {Año: 2001}\n- 000003",
		warnings: "number_as_date",
	},
	{
		name:     "a title written once",
		file:     "Hemeroteca\nRevista;Año;Vol.;Núm.\nSur;2001;4;1\n;;;2\n;2002;5;1, 3",
		want:     "serial: Sur = 2001, 4 (1-2); 2002, 5 (1,3)\n- 000001\n- 000002\n- 000003 {Núm.: 1, 3}\n- 000004 {Núm.: 1, 3}",
		warnings: "several_issues above_header year_from_above",
	},
	{
		name:     "a section's heading",
		file:     "Nombre;Año;Vol.;Núm.\nArte;;;\nSur;2001;4;1\nSur;2001;4;2",
		want:     "serial: Arte\nserial: Sur = 2001, 4 (1-2)\n- 000001\n- 000002",
		warnings: "title_alone",
	},
	{
		name: "RIS",
		file: "TY  - BOOK\nTI  - Sur\nAU  - Paz, Ana\nKW  - Faros\nPY  - 2014\nER  - ",
		want: "book: Sur / Paz, Ana. — 2014 @Paz, Ana @Faros",
	},
}
