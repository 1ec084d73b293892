package isbd

import (
	"slices"

	"fasciculo/model/plain"
)

// nomDesignations is appendix A, the general material designations, by material.
var nomDesignations = map[Material][]string{
	Map:          {"Mapa", "Atlas", "Aerofotografía", "Imagen de satélite", "Globo terráqueo", "Globo celeste", "Carta de pared"},
	ComputerFile: {"Archivo de datos", "Programas de máquina", "Disco para computadora", "Cartucho para computadora", "Juego electrónico"},
	Sound:        {"Grabación", "Disco"},
	Video:        {"Videograbación", "Película", "Cinta de video", "Audiovisual", "Filmina"},
	Manuscript:   {"Manuscrito", "Original mecanográfico"},
	OtherMaterial: {
		"Carta de rotafolio", "Catálogo", "Diagramas", "Instructivo impreso", "Lista de precios", "Modelo didáctico",
		"Pintura", "Platinas para microscopio", "Póster",
	},
}

// NOMDesignations returns the terms of the NOM's appendix A, those for one material first.
func NOMDesignations(first Material) []string {
	terms := slices.Clone(nomDesignations[first])
	for _, material := range Materials() {
		if material != first {
			terms = append(terms, nomDesignations[material]...)
		}
	}
	return terms
}

// isDesignation reports whether text is a general material designation of the
// NOM, or one in common use in Spanish or English catalogues.
func isDesignation(text string) bool { return designations[plain.Fold(text)] }

var designations = func() map[string]bool {
	known := map[string]bool{}
	for _, term := range append(NOMDesignations(Map),
		"DGM", "GMD", "texto", "texto impreso", "recurso electrónico", "archivo de ordenador", "material cartográfico", "grabación sonora",
		"vídeo", "música", "música impresa", "partitura", "microforma", "microficha", "material gráfico", "diapositiva", "multimedia",
		"braille", "objeto", "publicación seriada", "programa de computadora", "text",
		"printed text", "electronic resource", "computer file",
		"cartographic material", "map", "sound recording", "videorecording", "motion picture", "music", "printed music", "microform",
		"graphic", "picture", "slide", "filmstrip", "kit", "object", "realia", "manuscript", "interactive multimedia") {
		known[plain.Fold(term)] = true
	}
	return known
}()
