package access

// The words by which names are taken apart, folded.
var (
	particles  = list("de del la las los da do dos das di du van von der den le san santa y")
	kinship    = list("filho neto junior sobrinho jr")
	honorifics = list("dr dra prof profa lic ing sr sra don dona fray sor sir mr mrs mtro mtra")

	meetingWords = list(`congreso congresso congress conferencia conference jornada jornadas simposio symposium seminario seminar coloquio
		colloquium encuentro encontro reunion reuniao meeting workshop taller foro forum cumbre`)
	// parliaments make a congress a body.
	parliaments = list("nacion union diputados senado episcopal biblioteca library states")
	bodyWords   = list(`academia academy administracion administration agencia agency archivo asociacion associacao association ateneo banco bank
		board bureau camara catedra center centre centro circulo club colegio college comision comissao commission comite committee compania company
		confederacion consejo conselho cooperativa corporacion corporation council departamento department dept direccion division editorial
		equipo escola escuela facultad faculdade federacion federal fondo foundation fundacao fundacion gobierno government governo grupo
		hospital inc institut institute instituto institution laboratorio laboratory liga ltd ministerio ministry municipalidad museo museu museum
		nacional naciones nacoes national nations observatorio office oficina organizacao organizacion organization partido programa program
		secretaria service servicio sindicato sociedad sociedade society subsecretaria survey unesco unicef unidas united universidad
		universidade university`)

	// spanishGiven has those that are common as a first or second name. Many are Portuguese too.
	spanishGiven = list(`abel abelardo adela adolfo adrian adriana agustin agustina aida alberto aldo alejandra alejandro alejo alfonsina alfonso
		alfredo alicia alonso alvaro amado amalia amelia amparo ana andrea andres angel angela angeles angelica anibal antonia antonio araceli ariel
		armando arturo asuncion augusto aurelio aurora baldomero bartolome beatriz belen benito benjamin bernardo blanca bruno camila camilo
		carlos carmen carolina catalina cecilia celia cesar clara claudia claudio concepcion consuelo cristian cristina cristobal dalia daniel daniela
		dario david delia diana diego dolores domingo dora edgardo edith edmundo eduardo efrain elena elias elisa elsa elvira emilia emiliano
		emilio emma enrique ernesto esperanza esteban estela ester esther eugenia eugenio eva ezequiel fabian facundo faustino federico felipe felix
		fermin fernanda fernando fidel florencia florencio francisca francisco gabriel gabriela gaston gerardo german gilberto gladys gloria gonzalo
		graciela gregorio guadalupe guillermo gustavo hector hernan hilda hipolito homero horacio hugo humberto ignacio ines irene irma isaac isabel
		ismael ivan jacinto jaime javier jesus joaquin jorge jose josefa josefina juan juana julia julian julieta julio justo laura lautaro leandro
		leon leonardo leonor leopoldo leticia lidia lilia liliana lorena lorenzo lourdes lucas lucia luciano lucio luis luisa luz mabel macedonio
		magdalena manuel manuela marcela marcelo marco marcos margarita maria mariana mariano marina mario marta martha martin mateo matias
		matilde mauricio maximo mercedes miguel mirta moises monica natalia nelida nestor nicanor nicolas noe noemi nora norberto norma octavio
		ofelia olga oliverio omar orlando oscar osvaldo pablo paola patricia patricio paula pedro pilar porfirio rafael ramiro ramon raquel raul
		rebeca rene ricardo rita roberto rocio rodolfo rodrigo rogelio roman romulo roque rosa rosario ruben salvador samuel sandra santiago sara
		saul sebastian sergio silvia silvina silvio simon sofia soledad sonia susana teodoro teresa tomas tulio ulises valentin valeria veronica vicente
		victor victoria violeta virginia viviana walter xavier yolanda`)
	// alsoSurnames are surnames when they follow two given names.
	alsoSurnames    = list("alonso benito domingo esteban leon lorenzo lucas marcos martin mateo roman salvador santiago simon vicente")
	portugueseGiven = list(`afonso aluisio caio clarice darcy eca erico euclides graciliano guilherme henrique joao joaquim luiz machado manoel
		nuno paulo rachel rui ruy sebastiao thiago tiago vinicius`)
	otherGiven = list(`alan alexander alexandre alfred andre andrew anne anthony arthur barbara bertrand brian charles christopher claude donald
		edgar edward elizabeth eric ernest francis francois frank franz frederick friedrich george georges giorgio giovanni giuseppe hans harold
		henri henry herbert howard jack jacques james jane jean johann john joseph karl kenneth louis ludwig luigi margaret mark mary max michael
		michel patrick paul peter philip pierre ralph richard robert ronald sarah stephen steven susan theodore thomas umberto wilhelm william wolfgang`)

	// spanishSurnames, with those in -ez, show a name to be Spanish in any language. portugueseSurnames are their counterpart.
	spanishSurnames = list(`acosta aguilar aguirre arias cabrera castillo cruz diaz flores fuentes garcia guerrero gutierrez herrera llosa medina
		mendoza molina moreno munoz navarro ortega ortiz pena reyes rivera rojas romero ruiz salazar vega`)
	portugueseSurnames = list(`almeida andrade assis azevedo barbosa barreto carvalho coelho cunha fagundes fernandes ferreira fonseca freire
		goncalves gomes guimaraes holanda lobato lopes marques meireles melo monteiro moraes oliveira pereira pessoa queiros ribeiro
		rodrigues soares sousa souza teixeira telles`)
)
