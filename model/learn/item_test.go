package learn

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"fasciculo/assets"
	"fasciculo/model/isbd"
)

// eachItem calls a function with some exercises of each lesson that has items, in each profile and language.
func eachItem(rounds int, try func(Exercise)) {
	random := rand.New(rand.NewPCG(2, 2))
	for n := range rounds {
		c := course
		c.Language = []string{"es", "en"}[n%2]
		for _, l := range append([]Lesson{{}, {Shapes: []Shape{"volume"}}}, c.Lessons...) {
			if l.ID == "" || slices.Contains(l.Kinds, Describe) {
				l.Kinds = []Kind{Describe}
				try(c.Exercise(l, n, isbd.Profiles()[n%3], Progress{}, random))
			}
		}
	}
}

func TestEachRightDescriptionOfAnItemIsAcceptedAndEachTemptationRefused(t *testing.T) {
	eachItem(18, func(e Exercise) {
		if strings.ContainsAny(e.Answer(), "{|") {
			t.Fatal(e.Answer())
		}
		with := func(at int, other []isbd.Element) string {
			facts := slices.Clone(e.Facts)
			facts[at].Elements = other
			elements, _ := elementsOf(facts)
			return e.Profile.Text(elements)
		}
		for at, f := range e.Facts {
			if strings.ContainsAny(f.Printed+strings.Join(f.Wrong, ""), "{|") {
				t.Errorf("%+v", f)
			}
			for _, other := range append(f.Also, f.Elements) {
				if got := must(e.Mark(with(at, other))).Mistakes; len(got) > 0 {
					t.Errorf("%s: %+v", with(at, other), got)
				}
			}
			_, tempting := Exercise{Kind: Transcribe}.optionsFor(f)
			for _, wrong := range tempting {
				if text := with(at, []isbd.Element{{Kind: f.Elements[0].Kind, Text: wrong}}); len(must(e.Mark(text)).Mistakes) == 0 {
					t.Errorf("%s is accepted for %s", text, e.Answer())
				}
			}
		}
	})
}

func TestNoAnswerOfTheCourseDrawsAHintInAnyProfile(t *testing.T) {
	check := func(profile isbd.Profile, elements []isbd.Element) {
		d := isbd.Description{Profile: profile, Elements: elements}
		for _, f := range d.Check(isbd.Options{}) {
			if !strings.HasPrefix(f.Code, "isbd.missing.") && f.Code != "isbd.unused" {
				t.Errorf("%s: %s: %s", profile, d.Text(), f.Code)
			}
		}
	}
	eachItem(60, func(e Exercise) { check(e.Profile, e.Elements) })
	for _, profile := range isbd.Profiles() {
		for _, elements := range course.material(Lesson{}, profile) {
			check(profile, conformed(profile, elements))
		}
	}
}

func TestEveryAnswerIsPastedBackFromEitherLayout(t *testing.T) {
	for _, source := range course.Sources {
		if source.Material == isbd.Serial {
			got := isbd.General.Read(source.Plain(isbd.Paragraphs))
			if isbd.First(got.Elements, isbd.Extent) != isbd.First(source.Elements, isbd.Extent) {
				t.Errorf("%s gives %v", source.Text(), got.Elements)
			}
		}
	}
}

func TestThereAreThousandsOfItemsAndTheTestHasItsOwn(t *testing.T) {
	random, practised, titles := rand.New(rand.NewPCG(3, 3)), map[string]bool{}, map[string]bool{}
	for n := range 2500 {
		e := course.Exercise(Lesson{Kinds: []Kind{Write}}, n, isbd.General, Progress{}, random)
		practised[e.Answer()], titles[isbd.First(e.Elements, isbd.Title)] = true, true
	}
	if len(practised) < 1900 {
		t.Errorf("only %d differ", len(practised))
	}
	for range 20 {
		for _, e := range course.Test(isbd.General, random) {
			if title := isbd.First(e.Elements, isbd.Title); titles[title] {
				t.Errorf("%s was practised", title)
			}
		}
	}
}

func TestEachAspectIsMarkedApart(t *testing.T) {
	one := func(kind isbd.Kind, text string) []isbd.Element { return []isbd.Element{{Kind: kind, Text: text}} }
	e := Exercise{Kind: Describe, Profile: isbd.General, Facts: []Fact{
		{Printed: "AVES DEL SUR", Elements: one(isbd.Title, "Aves del sur"), Why: "capitals"}, {Printed: "A mis padres", Why: "motto"},
		{Printed: "DR. LUIS REY", Elements: one(isbd.Responsibility, "Luis Rey"), Why: "honorific"}, {Printed: "LIMA", Elements: one(isbd.Place, "Lima")},
		{Printed: "MCMXC", Elements: one(isbd.Date, "1990"), Why: "roman"}, {Elements: one(isbd.Extent, "90 p.")},
	}}
	e.Elements, _ = elementsOf(e.Facts)
	for answer, want := range map[string]string{
		"Aves del sur : a mis padres / Luis Rey. — Lima, 1990. — 90 p.": "0.90 choice motto",
		"Aves del sur / Dr. Luis Rey. — Lima, MCMXC. — 90 p.":           "0.80 transcription honorific transcription roman",
		"Aves del sur / Luis Rey. — 90 p. — Lima, 1990":                 "0.90 order ",
		"Aves del sur ; Luis Rey. — Lima, 1990. — 90 p.":                "0.90 punctuation ",
		"Aves del sur / Luis Rey. — Quito, MCMXC. — 90 p.":              "0.60 transcription  transcription roman",
		"Aves del sur / Luis Rey":                                       "0.40 choice ",
	} {
		o := e.Judge(Answer{Text: answer})
		got := fmt.Sprintf("%.2f", o.Score)
		for _, m := range o.Mistakes {
			got += " " + string(m.Aspect()) + " " + m.Why
		}
		if got != want {
			t.Errorf("%s: %q", answer, got)
		}
	}
}

func TestGuessingSolvesNothingAndAPartEarnsItsShare(t *testing.T) {
	e := course.Exercise(Lesson{Kinds: []Kind{Choose}}, 0, isbd.General, Progress{}, rand.New(rand.NewPCG(1, 1)))
	steps := e.Steps()
	wrong := e.Mistake(steps[0], (steps[0].Right+1)%len(steps[0].Options))
	if solved := (Progress{}).After("items", Outcome{Exercise: e, Mistakes: []Mistake{wrong, wrong}}).Solved; len(solved) > 0 {
		t.Errorf("got %v", solved)
	}
	if o := e.Judge(Answer{Choices: []int{steps[0].Right}}); o.Score != 1/float64(len(steps)) || o.Clean() {
		t.Errorf("got %v", o.Score)
	}
}

func TestHandInIsMarkedAgainAndADamagedOneRefused(t *testing.T) {
	set, _ := course.Set(Recipe{Profile: isbd.NOM, Lessons: course.Lessons[:2], Kinds: []Kind{Write}, Count: 6, Versions: 4}, rand.New(rand.NewPCG(1, 1)))
	set = must(ReadSet(must(set.File())))
	ana, luis := Begin(set, "Ana", time.Time{}), Begin(set, "Luis", time.Time{})
	ana.Answers = []Answer{{Text: ana.Exercise(0).Answer()}, {}}
	file := string(must(HandIn([]Attempt{ana})))
	if got := must(ReadHandIn([]byte(file)))[0].Marked(); got.Score != 1 || got.IsFinished() || got.Assignment != luis.Marked().Assignment || slices.Equal(ana.Picks, luis.Picks) {
		t.Errorf("got %v, %s, %v", got.Score, got.Assignment, luis.Picks)
	}
	for text, want := range map[string]string{
		file[:len(file)/2]: "class.damaged", strings.Replace(file, `"picks":[`, `"picks":[9`, 1): "class.damaged", "{}": "class.foreign", string(must(set.File())): "class.is_set",
	} {
		if _, err := ReadHandIn([]byte(text)); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestACourseWithNoItemsStillGivesEveryLesson(t *testing.T) {
	bare, random := must(ReadCourse(assets.Lessons, assets.Sources)), rand.New(rand.NewPCG(1, 1))
	all := bare.Test(isbd.General, random)
	for _, l := range bare.Lessons {
		all = append(all, bare.Exercises(l, 3, isbd.General, random)...)
	}
	if at := slices.IndexFunc(all, func(e Exercise) bool { return !e.Usable() }); at >= 0 {
		t.Errorf("got %+v", all[at])
	}
}

func TestTheLargestSetThatATeacherCanAskForIsRead(t *testing.T) {
	set, _ := course.Set(Recipe{Profile: isbd.General, Kinds: []Kind{Describe}, Count: 30, Versions: 6}, rand.New(rand.NewPCG(1, 1)))
	if _, err := ReadSet(must(set.File())); err != nil {
		t.Error(err)
	}
}
