package isbd

import (
	"regexp"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// NoteKind is one of the NOM's kinds of note. Its name and the words that it
// opens with are translated under "note.<name>".
type NoteKind struct {
	Name string
	// Rule is the NOM's section.
	Rule string
	// opening tells a note of this kind, in Spanish or English, from its folded text.
	opening *opening
}

// opening keeps a NoteKind comparable, which a function of its own would not.
type opening struct{ pattern func() *regexp.Regexp }

func noteKind(name, rule, words string) NoteKind {
	return NoteKind{Name: name, Rule: rule, opening: &opening{lazy.Regexp(`^(?:` + words + `)`)}}
}

// noteKinds are in the NOM's order.
var noteKinds = []NoteKind{
	noteKind("frequency", "7.0.1",
		`(?:diari[oa]|(?:bi)?semanal|quincenal|(?:bi)?mensual|(?:bi|tri|cuatri|se)mestral|(?:bi)?anual|bienal|trienal|irregular|`+
			`daily|(?:bi|semi)?-?(?:weekly|monthly|annual)|fortnightly|quarterly|biennial|triennial)(?:$|[,.;(]| \(| [0-9])|\w+ (?:numeros|nos?\.|veces|fasciculos|issues|numbers|times) (?:al|por|cada|a|per|each) (?:ano|year)|frecuencia|periodicidad|frequency|sujeto a actualizaciones`),
	noteKind("nature", "7.0.2", `cobertura|coverage|obra de teatro|novela|documental`),
	noteKind("language", "7.0.3", `textos? en |bilingue|hablada en|doblada|subtitulad|text in |bilingual`),
	noteKind("translation", "7.1.1.1",
		`traduccion de|traducido de|titulo (?:de la obra )?original|adaptacion de|basad[ao] en|translation of|original title|adaptation of`),
	noteKind("title_source", "7.1.1.2", `tit(?:ulo|\.) (?:en|de|del|tomado|romanizado|propio)\b|title (?:from|on)|cover title|spine title`),
	noteKind("other_title", "7.1.2", `antetitulo|informacion complementaria del titulo|subtitulo|at head of title|subtitle`),
	noteKind("responsibility", "7.1.3", `atribuid[oa] a|nombre completo del autor|attributed to`),
	noteKind("history", "7.2", `separata de|continuacion de|continua a|continuada por|reproducido de|offprint from|continues|continued by`),
	noteKind("cartographic", "7.3.1", `primer meridiano|cuadricula|orientado con|prime meridian`),
	noteKind("file_content", "7.3.2.1", `ultima actualizacion|last updated`),
	noteKind("file_details", "7.3.2.2", `(?:tamano|estructura) del archivo|numero de (?:variables|rutinas)|file (?:size|structure)`),
	noteKind("system", "7.3.2.3", `requerimientos del sistema|requisitos del sistema|system requirements`),
	noteKind("access", "7.3.2.4", `acceso (?:en|por) |modo de acceso|mode of access`),
	noteKind("file_name", "7.3.2.5", `nombre del archivo|archivo copiado|file name`),
	noteKind("publication", "7.4", `distribuido (?:en|por)|distribucion limitada|distributed (?:in|by)`),
	noteKind("physical", "7.5", `(?:tambien )?disponible (?:en|para)|acompanado de|also available|accompanied by`),
	noteKind("series", "7.6", `originalmente publicado en|originally published in`),
	noteKind("thesis", "7.6.1", `tesis\b|thesis\b`),
	noteKind("contents", "7.7.1",
		`contenido ?:|contiene|bibliografia|incluye (?:bibliografia|indice|referencias)|contents ?:|bibliography|includes (?:bibliograph|index)`),
	noteKind("print_run", "7.7.2", `edicion limitada|tiraje|[0-9,.]+ ejemplares|limited edition`),
	noteKind("copy", "7.7.3", `fotocopia|heliografica|photocopy`),
	noteKind("with", "7.7.4", `con ?:|with ?:`),
	noteKind("summary", "7.7.5", `resumen ?:|sumario|se trata de|summary ?:`),
	noteKind("audience", "7.7.6", `dirigido a|destinado a|para (?:ninos|estudiantes)|intended for|audience`),
	noteKind("numbers", "7.7.7", `numero de (?:catalogo|serie)|catalog(?:ue)? number|serial number`),
	noteKind("cited_by", "0.8", `citado por|cited by`),
}

// NoteKinds returns the kinds of note in the NOM's order.
func NoteKinds() []NoteKind { return noteKinds }

// noteRank returns the place of a note's kind in that order, or -1 if its words do not tell.
func noteRank(text string) int {
	const longestOpening = 80
	folded := plain.Fold(text[:min(len(text), longestOpening)])
	for rank, kind := range noteKinds {
		if kind.opening.pattern().MatchString(folded) {
			return rank
		}
	}
	return -1
}

// NotePosition returns where a new note of a kind goes among some notes: before
// the first that is of a later kind. The frequency goes before all.
func NotePosition(notes []Element, kind NoteKind) int {
	for at, note := range notes {
		if rank := noteRank(note.Text); kind.Name == noteKinds[0].Name || rank >= 0 && noteKinds[rank].after(kind) {
			return at
		}
	}
	return len(notes)
}

func (k NoteKind) after(other NoteKind) bool {
	for _, kind := range noteKinds {
		if kind.Name == k.Name || kind.Name == other.Name {
			return kind.Name != k.Name
		}
	}
	return false
}

// Frequency returns the first note that states how often a serial appears, or "".
func Frequency(elements []Element) string {
	for _, e := range elements {
		if e.Kind == Note && noteRank(e.Text) == 0 {
			return e.Text
		}
	}
	return ""
}
