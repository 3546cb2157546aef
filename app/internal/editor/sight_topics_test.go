package editor

import (
	"fmt"
	"image"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

var sightSize = camera.Size{W: 860, H: 620}

// randomMember returns the entries of a product of so many factors T^n·S, where n has up to so many digits.
func randomMember(random *rand.Rand, factors, digits int) (a, b, c, d *big.Int) {
	a, b, c, d = big.NewInt(1), big.NewInt(0), big.NewInt(0), big.NewInt(1)
	for range factors {
		n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(random.IntN(digits))), nil)
		n.Mul(n, big.NewInt([]int64{-3, -2, 2, 3, 5}[random.IntN(5)]))

		a, b = b.Add(b, new(big.Int).Mul(a, n)), a.Neg(a)
		c, d = d.Add(d, new(big.Int).Mul(c, n)), c.Neg(c)
	}
	return a, b, c, d
}

// seededQuestions returns, for each topic that moves something, questions that are shallow, deep and huge.
func seededQuestions() map[string][]topic.Example {
	random := rand.New(rand.NewPCG(17, 2))
	questions := map[string][]topic.Example{}

	for _, size := range []struct{ factors, digits int }{{2, 1}, {5, 1}, {40, 1}, {3, 30}} {
		a, b, c, d := randomMember(random, size.factors, size.digits)
		matrix := fmt.Sprintf("[%v,%v;%v,%v]", a, b, c, d)
		substituted := strings.NewReplacer(
			"X", fmt.Sprintf("(%v*x+(%v)*y)", a, b),
			"Y", fmt.Sprintf("(%v*x+(%v)*y)", c, d))
		height := fmt.Sprint("1e-", size.factors)
		ask := func(name, group, main string, more ...string) {
			example := topic.NewExample(fmt.Sprint(size, len(questions[name])), group, main)
			for pair := range slices.Chunk(more, 2) {
				example = example.With(pair[0], pair[1])
			}
			questions[name] = append(questions[name], example)
		}

		ask("word", "modular", matrix)
		ask("power", "modular", matrix, "exponent", "1", "point", "0.3+"+height+"i")
		ask("power", "modular", "[1+i,1;i,1]", "exponent", "1", "point", fmt.Sprintf("%v-2i", a))
		ask("form", "modular", substituted.Replace("X^2+X*Y+6*Y^2"))
		ask("form", "modular", substituted.Replace("X^2-7*Y^2"))
		ask("form", "modular", substituted.Replace("X^2"))
		ask("form", "modular", substituted.Replace("X^2-7*Y^2"), "kind", "pohl-spratte")
		ask("form", "modular", "[1,1,6]", "other", substituted.Replace("X^2+X*Y+6*Y^2"))
		ask("form", "modular", substituted.Replace("X*Y"), "other", "[0,1,0]")
		ask("conjugacy", "modular", "[2,1;1,1]", "other", matrix)
		ask("cf", "modular", fmt.Sprintf("(%v)/(%v)", a, c))
		ask("binform", "modular", strings.NewReplacer("x", "X", "y", "Z").Replace(substituted.Replace("X^3-2*Y^3")))
		ask("halfspace", "modular", fmt.Sprintf("%v/7+0.37i+%vj", a, height))
		ask("path", "modular", fmt.Sprintf("T^%d S T^-3 S", size.factors))
	}
	return questions
}

func TestWhatAnyTopicMovesStaysInSight(t *testing.T) {
	seeded := seededQuestions()

	for _, asked := range topics.All() {
		for _, example := range slices.Concat(asked.Examples, seeded[asked.Name]) {
			if slices.Contains([]string{"classes", "subgroup", "eval", "represent"}, asked.Name) {
				continue // they have no steps, and are slow to solve
			}

			t.Run(asked.Name+"/"+example.Title, func(t *testing.T) {
				t.Parallel()

				f := figure.Default()
				f.SetTopic(asked)
				f.Stage(example)
				f.SetInputs(asked.Complete(example.Inputs))
				f.Free()

				answer, err := f.Solve(t.Context(), nil)
				if err != nil {
					t.Fatal(err)
				}
				if answer.Steps > 0 && (asked.Name != "power" || example.Inputs["point"] != "") {
					sighting{t: t, answer: answer}.check(f)
				}
			})
		}
	}
}

// sighting looks at the pictures of one answer.
type sighting struct {
	t      *testing.T
	answer *topic.Answer
}

func (s sighting) check(f figure.Figure) {
	random := rand.New(rand.NewPCG(17, uint64(s.answer.Steps)))
	steps := float64(s.answer.Steps)

	for _, f.Topic.Time = range []float64{0, steps * random.Float64(), steps * random.Float64(), steps} {
		s.checkExport(f)

		for _, view := range []figure.View{
			{}, {Center: "0.86i", Width: "3.2"}, {Center: "-9+0.02i", Width: "0.1"}, {Model: camera.Disk},
		} {
			f := f
			f.View = view
			s.checkMarkers(f)
			s.checkFollowing(f)
		}
	}

	f.View = figure.View{Center: "-9+0.02i", Width: "0.1"}
	s.checkFit(f)
}

func (s sighting) compose(f figure.Figure, follow bool) (render.Picture, Frame) {
	d := drawer{cache: new(figure.Cache)}
	request := frameRequest{figure: f, answer: s.answer, options: render.Options{Size: sightSize}, follow: follow}

	picture, frame, err := d.compose(s.t.Context(), request)
	if err != nil {
		s.t.Fatal(err)
	}
	return picture, frame
}

func (s sighting) fail(f figure.Figure, what string, dot scene.Dot) {
	s.t.Helper()
	s.t.Errorf("at the time %v in %v, %s: %s %s at %v",
		f.Topic.Time, f.View, what, dot.Label, dot.Marker, dot.Place.Float())
}

func isSeen(view camera.View, dot scene.Dot) bool {
	at, ok := view.PixelOf(sightSize, dot.Place)
	return ok && real(at) >= 0 && real(at) <= float64(sightSize.W) && imag(at) >= 0 && imag(at) <= float64(sightSize.H)
}

// watchedDots returns them, and fails if there are none.
func (s sighting) watchedDots(picture render.Picture) []scene.Dot {
	unwatched := func(d scene.Dot) bool { return d.Watch == scene.Unwatched }
	dots := slices.DeleteFunc(slices.Clone(picture.Scene.Dots), unwatched)
	if len(dots) == 0 {
		s.t.Fatal("nothing is watched")
	}
	return dots
}

func isMarked(markers []render.Marker, dot scene.Dot) bool {
	return slices.ContainsFunc(markers, func(m render.Marker) bool {
		return m.Dot == dot && m.Bounds.In(image.Rect(0, 0, sightSize.W, sightSize.H))
	})
}

// checkMarkers wants each watched dot seen or marked, and a view at the marker of each that is not far off.
func (s sighting) checkMarkers(f figure.Figure) {
	picture, frame := s.compose(f, false)

	for _, dot := range s.watchedDots(picture) {
		if isSeen(frame.View, dot) {
			continue
		}
		if !isMarked(frame.Markers, dot) {
			s.fail(f, "no marker", dot)
		}

		now := topic.Moment{Time: f.Topic.Time, View: frame.View, Size: sightSize}
		place := figure.SharpPlace(s.t.Context(), dot, s.answer, now)
		if _, ok := figure.ViewAt(frame.View, place, s.answer, sightSize); !ok && cmplx.Abs(place.Float()) < 1e6 {
			s.fail(f, "the marker leads nowhere", dot)
		}
	}
}

// isNear reports whether a view that still shows the fundamental domain can hold a dot.
func isNear(dot scene.Dot) bool { return cmplx.Abs(dot.Place.Float()) < 9 }

func (s sighting) checkFollowing(f figure.Figure) {
	picture, frame := s.compose(f, true)

	for _, dot := range s.watchedDots(picture) {
		if dot.Watch == scene.Moving && isNear(dot) && !isSeen(frame.View, dot) {
			s.fail(f, "following loses it", dot)
		}
	}
}

func (s sighting) checkFit(f figure.Figure) {
	f.Topic.Time = float64(s.answer.Steps)
	f.Fit(s.t.Context(), s.answer, sightSize)
	picture, frame := s.compose(f, false)

	for _, dot := range s.watchedDots(picture) {
		if isNear(dot) && !isSeen(frame.View, dot) {
			s.fail(f, "fitting leaves it out", dot)
		}
	}
}

// checkExport wants each watched dot seen or marked in the picture of a figure with no view of its own.
func (s sighting) checkExport(f figure.Figure) {
	picture, err := f.Picture(s.t.Context(), nil, s.answer, sightSize)
	if err != nil {
		s.t.Fatal(err)
	}

	markers := picture.Markers(render.Options{Size: sightSize})
	for _, dot := range s.watchedDots(picture) {
		if !isSeen(picture.Camera(), dot) && !isMarked(markers, dot) {
			s.fail(f, "the export loses it", dot)
		}
	}
}

func TestAComparisonDrawsBothUnderTheirNames(t *testing.T) {
	for _, c := range []struct{ topic, group, first, second, names string }{
		{"form", "modular", "[1,0,5]", "[2,2,3]", "F G"},
		{"form", "modular", "[1,0,-10]", "[2,0,-5]", "F G"},
		{"form", "modular", "[1,0,-2]", "[1,1,1]", "F G"},
		{"conjugacy", "modular", "[3,2;1,1]", "[3,1;2,1]", "M N"},
		{"conjugacy", "modular", "[1,1;0,1]", "[0,-1;1,0]", "Me_1 Ne_1"},
		{"conjugacy", "hecke(5)", "T^2 S T^-1 S", "T^3 S", "M N"},
		{"binform", "modular", "X^3-2Z^3", "X^3-3Z^3", "z(F) z(G)"},
	} {
		asked, _ := topics.Find(c.topic)
		f := figure.Default()
		f.SetTopic(asked)
		f.Free()
		f.Group = c.group
		f.SetInputs(topic.Texts{topic.MainKey: c.first, "other": c.second})

		answer, err := f.Solve(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		picture, frame := sighting{t: t, answer: answer}.compose(f, false)

		roles := map[string]scene.Role{}
		for _, dot := range picture.Scene.Dots {
			if isSeen(frame.View, dot) {
				roles[dot.Label] = dot.Role
			}
		}
		for _, label := range picture.Scene.Labels {
			roles[label.Text] = label.Role
		}

		names := strings.Fields(c.names)
		first, firstSeen := roles[names[0]]
		second, secondSeen := roles[names[1]]
		if !firstSeen || !secondSeen || first == second {
			t.Errorf("%v: the names and their colours are %v", c, roles)
		}
	}
}

func TestAnExportHasTheOverviewIfItIsAskedFor(t *testing.T) {
	withUser(t, func(u *user) {
		u.submit("0.1+1.2i")
		u.Seek(u.EndTime())
		u.settle()
		expect(u, "guides with all in sight", u.ShowsGuides(), false)

		u.submit("0.01+0.1i")
		u.Seek(u.EndTime())
		u.settle()
		expect(u, "guides with z′ out of sight", u.ShowsGuides(), true)

		for guidance, want := range map[figure.Guidance]bool{
			figure.GuidedIfFree: false, figure.Guided: true, figure.Unguided: false,
		} {
			f := u.ShownFigure()
			f.Guidance = guidance

			picture, err := f.Picture(t.Context(), nil, u.answer, testSize)
			if err != nil {
				u.Fatal(err)
			}
			expect(u, "the overview", picture.Guides.Overview, want)
			expect(u, "markers", len(picture.Markers(render.Options{Size: testSize})) > 0, want)
		}
	})
}
