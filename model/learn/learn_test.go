package learn

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fasciculo/assets"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var course = must(must(ReadCourse(assets.Lessons, assets.Sources)).WithItems(assets.Items))

func TestOneSlipIsOneMistake(t *testing.T) {
	const right = "Ética : revista de ideas / Liga de Lima. — 2a ed. — [Lima] : Liga de Lima, 1978- . — (Temas ; 3)"
	elements := isbd.General.Parse(right)
	for _, c := range []struct{ from, to, want string }{
		{"—", "--", ""}, {" — ", " - ", ""}, {"É", "E\u0301", ""}, {"3)", "3).", ""},
		{"a : r", "a: r", "space_before 1.4 “: ”"},
		{" / ", " /", "space_after 1.5 “ /”"},
		{" / ", "/", "space_around 1.5 “/”"},
		{", 1978", " , 1978", "extra_space 4.4 “ , ”"},
		{" / ", " ; ", "wrong_mark 1.5 “ ; ”"},
		{" / ", " ", "missing_mark 1.5 “ ”"},
		{"ed. —", "ed.. —", "two_points 0.4.7 “.. — [”"},
		{"Lima. — 2a", "Lima — 2a", "wrong_mark 0.4.3 “ — ”"},
		{"1978- .", "1978-.", "space_before 0.4.3 “-. — (”"},
		{"[Lima]", "Lima", "wrong_mark 0.4.8 “. — ”"},
		{"(Temas ; 3)", "[Temas ; 3]", "wrong_mark 6 “- . — [”"},
		{"revista de ideas", "REVISTA DE IDEAS", "capital 0.8 “REVISTA DE IDEAS”"},
		{"Ética", "Etica", "wrong_text 1.1 “Etica”"},
		{"de ideas", "de, ideas", "extra_mark 1.4 “, ”"},
		{" / Liga de Lima", "", "missing_text 1.5 “”"},
		{" : revista de ideas / Liga de Lima", " / Liga de Lima : revista de ideas", "order"},
		{"[Lima] : Liga de Lima, 1978- . — (Temas ; 3)", "(Temas ; 3). — [Lima] : Liga de Lima, 1978-", "order"},
	} {
		marked := must(Mark(isbd.General, elements, strings.ReplaceAll(right, c.from, c.to)))
		var got []string
		for _, m := range marked.Mistakes {
			got = append(got, fmt.Sprintf("%s %s “%s”", m.Fault, m.Rule, marked.Answer[m.From:m.To]))
		}
		if len(got) > 1 || !strings.HasPrefix(strings.Join(got, ""), c.want) || c.want == "" && len(got) > 0 {
			t.Errorf("%q for %q: got %q, want %s", c.to, c.from, got, c.want)
		}
	}
}

func TestEveryAnswerIsRightAndEverySlipCaught(t *testing.T) {
	serials := 0
	for _, source := range course.Sources {
		if source.Material == isbd.Serial {
			serials++
		}
		source.Profile = isbd.General
		if source.Check(isbd.Options{}).Err() != nil {
			t.Errorf("%s: %v", source.Text(), source.Check(isbd.Options{}).Err())
		}
		for _, part := range source.Tree() {
			for seed := range 12 {
				checkExercise(t, Exercise{Kind: Mend, Profile: isbd.Profiles()[seed%3], Elements: part.Elements, Seed: uint64(seed)})
			}
		}
	}
	if len(course.Sources) < 60 || serials < 25 {
		t.Errorf("%d sources, %d of them serials", len(course.Sources), serials)
	}
}

func checkExercise(t *testing.T, e Exercise) {
	t.Helper()
	if mistakes := must(e.Mark(e.Answer())).Mistakes; len(mistakes) > 0 {
		t.Errorf("%s: %+v", e.Answer(), mistakes)
	}
	if text, slips := e.Slipped(); len(e.Elements) > 0 && len(must(e.Mark(text)).Mistakes) != slips {
		t.Errorf("%s has %d slips: %+v", text, slips, must(e.Mark(text)).Mistakes)
	}
	for _, step := range e.Steps() {
		if sorted := slices.Sorted(slices.Values(step.Options)); len(slices.Compact(sorted)) != len(step.Options) || len(sorted) < 2 {
			t.Errorf("%s: %+v", e.Answer(), step)
		}
	}
}

func TestEveryLessonIsWrittenAndGivesExercises(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, l := range course.Lessons {
		for n := range 15 {
			profile := isbd.Profiles()[n%3]
			checkExercise(t, course.Exercise(l, n, profile, Progress{}, random))
			if len(course.material(l, profile)) < 5 || l.Example != "" && course.Example(l, profile).Text() == "" {
				t.Fatalf("%s has %d sources and the example %q", l.ID, len(course.material(l, profile)), course.Example(l, profile).Text())
			}
		}
		if slices.Contains([]string{l.Title.ES, l.Title.EN, l.Text.ES, l.Text.EN}, "") || (l.Differs.ES == "") != (l.Differs.EN == "") {
			t.Errorf("%s lacks a text", l.ID)
		}
	}
}

func TestCheckDigitsAgreeWithTheValidators(t *testing.T) {
	for seed := range 200 {
		sum, _ := Exercise{Kind: []Kind{"issn", "isbn"}[seed%2], Seed: uint64(seed)}.Sum()
		if _, _, err := identifier.Read(sum.Question.Args[0] + sum.Answer); err != nil || len(sum.mark("?").Mistakes) != 1 {
			t.Errorf("%+v: %v", sum, err)
		}
	}
}

func TestWeakSkillsComeBackAndRevealingEarnsNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	e := course.Exercise(course.Lessons[0], 1, isbd.General, Progress{}, random)
	weak := Progress{}.After("general", Outcome{Exercise: e, Revealed: true, Mistakes: []Mistake{{Piece: Piece{Skill: "6.6"}}}})
	if len(weak.Solved) > 0 || len(weak.Skills) != 1 {
		t.Errorf("got %+v", weak)
	}
	count := func(p Progress) (n int) {
		for range 40 {
			if slices.Contains(course.Review(1, isbd.General, p, random).Skills(), "6.6") {
				n++
			}
		}
		return n
	}
	if with, without := count(weak), count(Progress{}); with < 2*without {
		t.Errorf("%d times when weak, and %d when not", with, without)
	}
}

func TestSetFile(t *testing.T) {
	file := string(must(Set{Title: "Clase", Exercises: course.Test(isbd.NOM, rand.New(rand.NewPCG(1, 1)))}.File()))
	for text, want := range map[string]string{
		"\ufeff" + file: "<nil>", "[]": "learn.not_a_set", strings.Repeat("[", 1e5): "learn.not_a_set",
		strings.Replace(file, `"gaps"`, `"song"`, 1): "learn.bad_exercise: 2",
	} {
		if _, err := ReadSet([]byte(text)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzMark(f *testing.F) {
	f.Add("Sur : revista. — Lima, 1931- . — (A ; 2)", "sur: ( -- 2")
	f.Fuzz(func(t *testing.T, description, answer string) {
		marked, _ := Mark(isbd.General, isbd.General.Parse(description), answer)
		at := 0
		for _, m := range marked.Mistakes {
			if m.From < at || m.To < m.From || m.To > len(marked.Answer) {
				t.Fatalf("%+v", marked)
			}
			at = m.To
		}
	})
}
