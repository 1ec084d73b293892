package learn

import (
	"hash/fnv"
	"math/rand/v2"
	"slices"

	"fasciculo/model/isbd"
)

// isKeptForTests reports whether practice never shows an item of a title, as it does not one in five.
func isKeptForTests(title string) bool {
	sum := fnv.New32a()
	_, _ = sum.Write([]byte(title)) // It never fails.
	return sum.Sum32()%5 == 0
}

// giveItem makes an item for an exercise, and reports whether any that it tried suits the lesson.
func (c Course) giveItem(e *Exercise, l Lesson, random *rand.Rand) bool {
	const attempts = 150
	shapes, isOfItem := l.Shapes, slices.Contains(ItemKinds(), e.Kind)
	if l.Serials {
		shapes = []Shape{"serial"}
	} else if len(shapes) == 0 {
		shapes = []Shape{"book", "book", "book", "serial", "serial", "map"}
	}
	for left := attempts; left > 0 && len(c.stock.Facts) > 0; left-- {
		o := order{shape: anyOf(random, shapes), profile: e.Profile, language: e.Profile.Language(c.Language), advanced: l.ID == ""}
		if len(l.Features) > 0 {
			o.feature = anyOf(random, l.Features)
		}
		facts := c.stock.item(o, random)
		whole, _ := elementsOf(facts)
		if isKeptForTests(isbd.First(whole, isbd.Title)) != l.isTest || !l.suits(l.cut(whole), e.Profile) {
			continue
		} else if e.Elements, e.Facts = whole, facts; isOfItem {
			return true
		}
		for i, f := range facts { // The pages are only shown.
			facts[i] = Fact{Leaf: f.Leaf, Line: f.Line, Look: f.Look, Printed: f.Printed}
		}
		if e.Elements = l.cut(whole); e.Kind == Write {
			e.Facts = nil
		}
		return true
	}
	return false
}

// candidate takes most descriptions from items, and some from the sources, which have rarer materials and elements.
func (c Course) candidate(l Lesson, kind Kind, profile isbd.Profile, random *rand.Rand) Exercise {
	const sourceOdds = 5
	e := Exercise{Kind: kind, Profile: profile, Seed: uint64(random.Uint32())}
	if _, isSum := e.Sum(); isSum {
		e.Language = isbd.Language(c.Language)
		return e
	}
	mayUseSources := slices.Contains(Kinds(), kind) && !l.isTest && (len(l.Shapes)+len(l.Features) == 0 || len(l.Needs) > 0)
	if (!mayUseSources || random.IntN(sourceOdds) > 0) && c.giveItem(&e, l, random) {
		return e
	}
	if material := c.material(l, profile); len(material) > 0 && slices.Contains(Kinds(), kind) {
		e.Elements = conformed(profile, anyOf(random, material))
	}
	return e
}

// Exercise makes a lesson's nth exercise, going through its kinds in turn. Of a
// few candidates it takes the one that the student needs most. The zero Lesson is the whole course.
func (c Course) Exercise(l Lesson, n int, profile isbd.Profile, progress Progress, random *rand.Rand) Exercise {
	const mostTries = 40
	candidates := 4
	if len(progress.Weakest()) == 0 {
		candidates = 1
	}
	kinds := l.Kinds
	if len(kinds) == 0 {
		kinds = Kinds()
	}
	var (
		best     Exercise
		bestNeed float64
	)
	for found, left := 0, mostTries; found < candidates; left-- {
		if left == 0 { // The lesson's items have nothing that this kind asks about.
			kinds = []Kind{Write}
		}
		e := c.candidate(l, kinds[n%len(kinds)], profile, random)
		if !e.Usable() {
			continue
		}
		if need := progress.need(e.Skills()); found == 0 || need > bestNeed {
			best, bestNeed = e, need
		}
		found++
	}
	return best
}

// Exercises makes a lesson's first exercises, each about a different record while there are any.
func (c Course) Exercises(l Lesson, count int, profile isbd.Profile, random *rand.Rand) []Exercise {
	const attempts = 20
	var all []Exercise
	for n := range count {
		var e Exercise
		for range attempts {
			e = c.Exercise(l, n, profile, Progress{}, random)
			if !slices.ContainsFunc(all, func(other Exercise) bool { return other.Answer() == e.Answer() }) {
				break
			}
		}
		all = append(all, e)
	}
	return all
}

// Review makes the nth exercise of a mixed review, in which weak skills come back more often.
func (c Course) Review(n int, profile isbd.Profile, progress Progress, random *rand.Rand) Exercise {
	for _, skill := range progress.Weakest() {
		if random.IntN(2) == 0 {
			continue
		}
		if sum := (Exercise{Kind: Kind(skill), Profile: profile, Seed: uint64(random.Uint32())}); sum.Usable() {
			return sum
		}
		if skill == Choosing || skill == Copying {
			return c.Exercise(Lesson{Kinds: ItemKinds()}, n, profile, progress, random)
		} else if l := (Lesson{Needs: []Skill{skill}}); len(c.material(l, profile)) > 0 {
			return c.Exercise(l, n, profile, progress, random)
		}
	}
	return c.Exercise(Lesson{Kinds: append(Kinds(), ItemKinds()...)}, n, profile, progress, random)
}

// Test makes the final test: each kind of exercise, on items that practice never shows, and two sums.
func (c Course) Test(profile isbd.Profile, random *rand.Rand) []Exercise {
	var test []Exercise
	for _, l := range []Lesson{
		{Kinds: []Kind{Name, Gaps, Order}}, {Serials: true, Kinds: []Kind{Mend, Write}}, {Kinds: ItemKinds()},
		{Kinds: []Kind{Kind(ISSNDigit), Kind(anyOf(random, []Skill{IssueCodes, dateCodes, kindCodes, keyCodes}))}},
	} {
		l.isTest = true
		test = append(test, c.Exercises(l, len(l.Kinds), profile, random)...)
	}
	return test
}

// Recipe is what a teacher asks for.
type Recipe struct {
	Title   string
	Profile isbd.Profile
	// With no Lessons and no Records, exercises are of the whole course.
	Lessons []Lesson
	Records [][]isbd.Element
	// Kinds, unless there are none, are the only ones that descriptions are set as.
	Kinds []Kind
	// Count is the exercises of each student, and each has Versions, or one.
	Count, Versions int
}

// Set makes one, going through the lessons and the records in turn, each record once. It reports false if no exercise can be made of them.
func (c Course) Set(r Recipe, random *rand.Rand) (Set, bool) {
	set := Set{Title: r.Title, Versions: r.Versions}
	var makers []func(n int) Exercise
	if len(r.Lessons)+len(r.Records) == 0 {
		r.Lessons = []Lesson{{Kinds: append(Kinds(), ItemKinds()...)}}
	}
	for _, l := range r.Lessons {
		if l.isTest = true; len(r.Kinds) > 0 && !l.HasSums() {
			l.Kinds = r.Kinds
		}
		makers = append(makers, func(n int) Exercise { return c.Exercise(l, n, r.Profile, Progress{}, random) })
	}
	for _, elements := range r.Records {
		kinds := slices.DeleteFunc(Kinds(), func(kind Kind) bool {
			return len(r.Kinds) > 0 && !slices.Contains(r.Kinds, kind) || !(Exercise{Kind: kind, Profile: r.Profile, Elements: elements, Seed: 1}).Usable()
		})
		if len(kinds) > 0 {
			makers = append(makers, func(n int) Exercise {
				return Exercise{Kind: kinds[n%len(kinds)], Profile: r.Profile, Elements: elements, Seed: 4*uint64(random.Uint32()) + 1}
			})
		}
	}
	if len(r.Lessons) == 0 { // One exercise on a record would give another away.
		r.Count = min(r.Count, len(makers))
	}
	for n := 0; n < r.Count && len(makers) > 0; n++ {
		for version := range max(1, r.Versions) {
			at := n % len(makers)
			if n >= len(makers) {
				at = n % len(r.Lessons)
			} else if at >= len(r.Lessons) { // A record has no other version than another record.
				at = len(r.Lessons) + (at+version*r.Count)%(len(makers)-len(r.Lessons))
			}
			set.Exercises = append(set.Exercises, makers[at](n/max(1, len(r.Lessons))+at))
		}
	}
	return set, len(makers) > 0
}
