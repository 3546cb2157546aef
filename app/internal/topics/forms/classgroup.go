package forms

import (
	"context"
	"math/big"
	"strings"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
)

const (
	usualListed = 100_000 // classes
	noClass     = -1
)

var (
	groupDiscriminant = topic.NewInteger(topic.Input{Key: topic.MainKey, Label: "Discriminant D", Placeholder: "-23"})
	groupFirst        = topic.Input{
		Key: "class", Kind: topic.Gesture, Help: "a class F, by its number in the list or by any of its forms",
	}
	groupSecond = topic.Input{
		Key: "times", Kind: topic.Gesture, Help: "a second class G, given likewise: find the product of F and G",
	}
	groupLimit = topic.NewCount(topic.Input{
		Key: shared.LimitKey, Kind: topic.Gesture,
		Help: "cut the list, but not the count, after so many classes (default " + write.Thousands(usualListed) + ")",
	}, 1, shared.MostItems)
)

// ClassGroup declares the topic that finds the class group of a discriminant.
func ClassGroup() *topic.Topic {
	return &topic.Topic{
		Name:    "classgroup",
		Title:   "Class groups",
		Blurb:   "List and compose the forms of a discriminant",
		Hint:    "Click two classes, in the picture or the table, for their product.",
		Summary: "Find the class group of a discriminant, with its forms and genera",
		Help: `List the proper classes of primitive forms with the discriminant D, which is 0 or 1
modulo 4 and not a square. It need not be fundamental, and may be from -10^12 to 10^13.
Give their group under composition, its generators, each class's order and coordinates,
and the genera. Every reduced form is found, so no hypothesis is used.

For D < 0 the forms are positive. The picture has their zeros, the CM points, coloured
by genus. Down to D = -10,000 the values of j there have their class polynomial.

For D > 0 this is the narrow class group, and the picture has its closed geodesics. If
the fundamental unit has the norm 1, it is twice as large as the wide class group,
which is what PARI's quadclassunit gives.`,
		Usage: "D",
		Commands: []string{
			"horocycle classgroup -23",
			`horocycle classgroup -84 --class "[2,2,11]" --times "[3,0,7]"`,
			"horocycle classgroup 1365 --json",
			"horocycle classgroup -1000000007 --limit 10 -o points.png",
		},
		Inputs: []topic.Input{groupDiscriminant.Input, groupFirst, groupSecond, groupLimit.Input},
		Examples: []topic.Example{
			topic.NewExample("Three classes", "modular", "-23"),
			topic.NewExample("Four genera, and a product", "modular", "-84").
				With(groupFirst.Key, "[2,2,11]").With(groupSecond.Key, "[3,0,7]"),
			topic.NewExample("A group that is not cyclic", "modular", "-3299"),
			topic.NewExample("An order of conductor 6", "modular", "-144"),
			topic.NewExample("Three closed geodesics", "modular", "229"),
			topic.NewExample("Narrow and wide differ", "modular", "60"),
			topic.NewExample("The points spread evenly", "modular", "-1000000007").With(groupLimit.Key, "20"),
		},
		Layers:        render.NewLayerSet(render.Axes),
		FramesAnswers: true,
		NoSubgroups:   true,
		IgnoresGroup:  true,
		NoSteps:       true,
		HasTable:      true,
		Solve:         solveClassGroup,
	}
}

// classGroup is a group with what is costly to draw of it. It is cached, so that choosing a class is quick.
type classGroup struct {
	*classgroup.Group
	picture groupPicture
}

type classGroupKey struct{ discriminant string }

func (g classGroup) isDefinite() bool { return g.Discriminant() < 0 }

func (g classGroup) form(class int) write.Value { return show.Form(g.Form(class)) }

func findClassGroup(ctx context.Context, q topic.Question) (classGroup, error) {
	d, err := groupDiscriminant.Read(ctx, q)
	if err != nil {
		return classGroup{}, err
	}

	return topic.Remember(q.Cache, classGroupKey{d.String()}, func() (classGroup, error) {
		group, err := classgroup.New(ctx, d)
		switch {
		case err != nil:
			return classGroup{}, groupDiscriminant.Refuse(q, err.Error())
		case d.Sign() < 0:
			return classGroup{group, newPointsPicture(group)}, nil
		}
		return classGroup{group, newGeodesicsPicture(group)}, nil
	})
}

func solveClassGroup(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() {
		return nil, topic.Blame(topic.GroupKey, read.Refuse(q.Named.String(), "class groups are for the modular group"))
	}

	limit, err := groupLimit.ReadOr(ctx, q, usualListed)
	if err != nil {
		return nil, err
	}

	g, err := findClassGroup(ctx, q)
	if err != nil {
		return nil, err
	}

	chosen, err := g.readChoice(ctx, q)
	if err != nil {
		return nil, err
	}

	listed := min(limit, g.Len())
	answer := &topic.Answer{
		Tables: g.tables(listed, chosen),
		Links:  g.links(chosen),
	}
	answer.Add(g.choiceFacts(chosen)...)
	answer.Add(g.summaryFacts()...)
	answer.Add(g.genusFacts()...)
	answer.Add(g.listFacts(listed)...)
	g.offerPolynomial(answer)
	g.drawIn(answer, chosen)
	return answer, nil
}

// classChoice is the classes F and G that are chosen, and their product. Each may be noClass.
type classChoice struct{ first, second, product int }

func (g classGroup) readChoice(ctx context.Context, q topic.Question) (classChoice, error) {
	first, err := g.readClass(ctx, q, groupFirst)
	if err != nil {
		return classChoice{}, err
	}

	second, err := g.readClass(ctx, q, groupSecond)
	switch {
	case err != nil:
		return classChoice{}, err
	case second == noClass:
		return classChoice{first, noClass, noClass}, nil
	case first == noClass:
		return classChoice{}, groupSecond.Refuse(q, "a product needs a first class too; give it with --class")
	}
	return classChoice{first, second, g.Product(first, second)}, nil
}

func (g classGroup) readClass(ctx context.Context, q topic.Question, in topic.Input) (int, error) {
	if !in.Given(q) {
		return noClass, nil
	}

	text := in.Text(q)
	if number, isNumber := new(big.Int).SetString(strings.TrimSpace(text), 10); isNumber {
		if number.Sign() <= 0 || number.Cmp(big.NewInt(int64(g.Len()))) > 0 {
			return noClass, in.Refuse(q,
				"there is no such class; they are numbered from 1 to "+write.Thousands(g.Len()))
		}
		return int(number.Int64()) - 1, nil
	}

	f, err := read.QuadraticForm(ctx, hecke.Modular(), text)
	if err != nil {
		return noClass, in.Blame(err)
	}

	class, err := g.ClassOf(ctx, f.Value)
	if err != nil {
		return noClass, in.Refuse(q, err.Error())
	}
	return class, nil
}

// choose returns the inputs after a click on a class, which is G if only F is chosen, and otherwise a new F.
func (g classGroup) choose(chosen classChoice, class int) topic.Texts {
	text := show.Typed(g.form(class))
	if chosen.first != noClass && chosen.second == noClass {
		return groupSecond.Set(text)
	}
	return topic.Texts{groupFirst.Key: text, groupSecond.Key: ""}
}

// last returns the product, or else F.
func (c classChoice) last() int {
	if c.product != noClass {
		return c.product
	}
	return c.first
}

// names returns what a class is called among the chosen ones, such as "F = G", or "".
func (c classChoice) names(class int) string {
	var names []string
	for k, chosen := range []int{c.first, c.second, c.product} {
		if chosen == class {
			names = append(names, []string{"F", "G", "FG"}[k])
		}
	}
	return strings.Join(names, " = ")
}

// classes returns the chosen classes, each once.
func (c classChoice) classes() []int {
	var classes []int
	if c.first != c.second && c.first != c.product {
		classes = append(classes, c.first)
	}
	if c.second != c.product {
		classes = append(classes, c.second)
	}
	if c.product != noClass {
		classes = append(classes, c.product)
	}
	return classes
}
