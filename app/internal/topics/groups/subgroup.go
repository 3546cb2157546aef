package groups

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/internal/background"
	"horocycle/render"
)

var (
	subgroupName = topic.Input{Key: topic.MainKey, Type: topic.GroupType, Label: "Subgroup", Placeholder: "gamma0(11)"}

	subgroupDomain = topic.NewWords(topic.Input{
		Key: "domain", Label: "Domain", Kind: topic.Flag, Help: "the fundamental domain that is drawn",
	}, ofTriangles, ofFareySymbol).Titled("A triangle for each coset", "Kulkarni's special polygon")
	subgroupOverlay = topic.NewWords(topic.Input{
		Key: "overlay", Label: "Draw on it", Kind: topic.Flag, Rare: true, Help: "draw on the domain",
	}, noOverlay, cosetNumbers, dessin).Titled("Nothing", "The cosets' numbers", "The dessin")
	subgroupCusp = topic.NewNumber(topic.Input{
		Key: "cusp", Label: "Cusp", Kind: topic.Flag, Placeholder: "7/30",
		Help: "a fraction or oo, whose class among the cusps is found",
	})

	subgroupColor = topic.NewWords(topic.Input{
		Key: "color", Label: "Colour by", Kind: topic.Flag, Rare: true, Help: "colour the whole plane by",
		Applies: hasTriangles,
	}, uncolored, byCosets, byCopies).Titled("Nothing", "Coset", "Copy of the domain")
	subgroupMoves = topic.Input{
		Key: topic.MovesKey, Kind: topic.Gesture,
		Help: `move triangles across their sides, in turn, as in "3:S 5:T^-1"`,
	}
	subgroupTile = topic.NewCount(topic.Input{
		Key: "tile", Kind: topic.Gesture, Default: "0", Help: "the number of a coset whose triangle is lit",
	}, 0, subgroup.MaxIndex)
	subgroupLimit = topic.NewCount(topic.Input{
		Key: shared.LimitKey, Kind: topic.Gesture, Default: strconv.Itoa(shared.MostItems),
		Help: "cut each list after so many items (default: none is cut)",
	}, 1, shared.MostItems)
)

// Subgroup declares the topic that describes a subgroup of the modular group.
func Subgroup() *topic.Topic {
	example := func(title, group string) topic.Example { return topic.NewExample(title, group, group) }

	return &topic.Topic{
		Name:    "subgroup",
		Title:   "Subgroups and their domains",
		Blurb:   "Genus, cusps, generators and Farey symbol, as of Γ₀(11)",
		Hint:    "Click a triangle. Click a side to move it, or the boundary for a cusp's class.",
		HintFor: subgroupHint,
		Summary: "Give the invariants, generators and fundamental domain of a subgroup",
		Help: `Describe a subgroup {G |}of finite index in PSL(2,Z): gamma(N), gamma0(N), gamma1(N),
gamma^0(N), gamma^1(N), an intersection G & H, or one of these:

  gens(M1, M2, …)         the group that the M generate
  gammaH(N, h1, h2, …)    the part of gamma0(N) whose d the h generate mod N
  mod(N, M1, M2, …)       all that mod N lies in the group that the M generate
  perm(S=(1,2), T=(1,3))  the stabilizer of 1; two of S, T, R act on the right

The names of Sage, Magma and LaTeX are read too. The answer's generators are
independent. The cosets' representatives carry the standard triangle to those of a
connected fundamental domain. The permutations are those of the cosets by S and T.

Kulkarni's Farey symbol runs from -∞ to ∞. Two sides with one number are paired; a
side with ∘ has a point of order 2, and one with • a point of order 3. Its pairings
are independent generators too. {With --domain farey|If its special polygon is the domain,} the cusps and cosets are
those of {its special polygon|that}. The dessin has an edge for each coset, from a white
vertex over i to a black one over ρ. None of this is offered for other Hecke groups.

For a congruence family there is also the index in SL(2,Z), and each generator has
a sign with which it satisfies the congruence. An intersection is that of the images
in PSL(2,Z); a note says if the intersection in SL(2,Z) has a smaller image.`,
		Usage: "G",
		Commands: []string{
			`horocycle subgroup "gamma0(11)" -o domain.svg`,
			`horocycle subgroup "gamma0(2) & gamma^0(3)" --json`,
			`horocycle subgroup "gamma0(13)" --domain farey --overlay dessin -o dessin.pdf`,
			`horocycle subgroup "gamma0(12)" --cusp 7/30`,
			`horocycle subgroup "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"`,
		},
		Inputs: []topic.Input{
			subgroupName, subgroupDomain.Input, subgroupOverlay.Input, subgroupCusp.Input,
			subgroupColor.Input, subgroupMoves, subgroupTile.Input, subgroupLimit.Input,
		},
		Examples: []topic.Example{
			example("Γ₀(11), of genus 1", "gamma0(11)"),
			example("Γ⁰(11), the same on its side", "gamma^0(11)"),
			example("Γ(2) and its copies", "gamma(2)").With(subgroupColor.Key, string(byCopies)),
			example("Γ₀(3), coloured by coset", "gamma0(3)").With(subgroupColor.Key, string(byCosets)),
			example("Γ₀(13), with elliptic points", "gamma0(13)"),
			example("Γ(7), Klein's quartic", "gamma(7)"),
			example("An intersection", "gamma0(2) & gamma^0(3)"),
			example("No congruence subgroup", "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"),
			example("Between Γ₁(13) and Γ₀(13)", "gammaH(13, 3)"),
			example("A non-split Cartan group mod 5", "mod(5, [1,4;2,1])"),
			example("From two permutations", "perm(S=(1,2)(3,4), T=(1,2,3))"),
			example("The special polygon of Γ₀(13)", "gamma0(13)").With(subgroupDomain.Key, string(ofFareySymbol)),
			example("The dessin of Γ(3), a tetrahedron", "gamma(3)").
				With(subgroupDomain.Key, string(ofFareySymbol)).With(subgroupOverlay.Key, string(dessin)),
			example("Γ⁰(5) with its cosets' numbers", "gamma^0(5)").With(subgroupOverlay.Key, string(cosetNumbers)),
			example("The cusp 7/30 of Γ₀(12)", "gamma0(12)").With(subgroupCusp.Key, "7/30"),
		},
		Layers:        render.NewLayerSet(render.Edges, render.Axes),
		FramesAnswers: true,
		StillOnClick:  true,
		NoSteps:       true,
		Solve:         solveSubgroup,
	}
}

func solveSubgroup(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() {
		return nil, subgroupName.Refuse(q,
			"this is no subgroup of the modular group, and only those have cosets, Farey symbols and dessins here; "+
				"try gamma0(11), or polygon for a Hecke group's domain")
	}

	group, err := subgroupOf(ctx, q)
	if bad, ok := errors.AsType[*topic.InputError](err); ok && bad.Key == topic.GroupKey {
		bad.Key = subgroupName.Key // here the group has a field of its own
	}
	if err != nil {
		return nil, err
	}

	limit, err := subgroupLimit.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	lit, err := subgroupTile.UpTo(group.Cosets.Index()).Read(ctx, q)
	if err != nil {
		return nil, err
	}

	polygon, err := newSpecialPolygon(ctx, q, group)
	if err != nil {
		return nil, err
	}

	chosen, err := chooseDomain(ctx, q, polygon, lit, limit)
	if err != nil {
		return nil, err
	}

	answer := chosen.answer
	if lit > 0 {
		answer.Add(topic.Result("tile", fmt.Sprint("Triangle ", lit), show.Matrix(chosen.tiles.Tile(lit-1))))
	}
	if err := addCuspClass(ctx, q, group, chosen); err != nil {
		return nil, err
	}

	facts, err := background.Wait(ctx, func() []topic.Fact { return subgroupFacts(polygon, chosen, limit) })
	if err != nil {
		return nil, err
	}

	answer.Add(indexFacts(group)...)
	answer.Add(facts...)
	if asksForPolygon(q) {
		leadWith(answer, "farey")
	} else if subgroupOverlay.Chosen(q) != noOverlay {
		leadWith(answer, "permutations")
	}

	answer.Notes = append(answer.Notes, "The cusps' widths, the generators and the cosets are those in PSL₂(Z).")
	answer.Notes = append(answer.Notes, mixedSignNotes(group)...)
	return answer, nil
}

// leadWith moves a fact up in the window, to just after the answers to a click. Written answers keep their order.
func leadWith(answer *topic.Answer, key string) {
	at := func(key string) int {
		return slices.IndexFunc(answer.Facts, func(f topic.Fact) bool { return f.Key == key })
	}

	fact := &answer.Facts[at(key)]
	fact.Audience &^= topic.Window
	answer.Facts = slices.Insert(answer.Facts, max(0, at("index")), fact.For(topic.Window))
}

// domainKind is a choice of fundamental domain.
type domainKind string

const (
	ofTriangles   domainKind = "triangles"
	ofFareySymbol domainKind = "farey"
)

// asksForPolygon is false for the questions of other topics, which have no such input.
func asksForPolygon(q topic.Question) bool { return subgroupDomain.Text(q) == string(ofFareySymbol) }

func hasTriangles(q topic.Question) bool { return !asksForPolygon(q) }

func subgroupHint(q topic.Question) string {
	if asksForPolygon(q) {
		return "Click a tile for its coset, or the boundary for a cusp's class."
	}
	return ""
}

func subgroupFacts(p specialPolygon, d chosenDomain, limit int) []topic.Fact {
	g := p.group
	two, three := g.Elliptic()

	cusp := func(k int) write.Value { return cuspRecord(d.cusp(k), g.Width(d.cusps[k])) }
	generator := func(k int) write.Value { return show.Matrix(p.linear.Lift(g.Generator(k + 1))) }
	coset := func(k int) write.Value { return show.Matrix(d.tiles.Tile(k)) }
	pairings := write.List{Len: min(limit, len(p.symbol.Pairs())), Item: p.generator}

	// Beside the special polygon the window lists its own generators alone.
	generators := topic.Result("generators", "Generators", write.List{Len: min(limit, g.Rank()), Item: generator})
	if d.answer.TableOf(generators) == nil {
		generators = generators.For(topic.Everyone &^ topic.Window)
	}

	return []topic.Fact{
		topic.Result("genus", "Genus", write.Count(g.Genus())),
		topic.Result("e2", "Elliptic points of order 2", write.Count(len(two))),
		topic.Result("e3", "Elliptic points of order 3", write.Count(len(three))),
		topic.Result("level", "Level", write.BigCount{Int: g.Level()}),
		topic.Result("congruence", "Congruence subgroup", write.Truth(g.IsCongruence())),
		topic.Result("cusps", "Cusps", write.List{Len: min(limit, len(d.cusps)), Item: cusp}),
		generators,
		topic.Result("cosets", "Cosets", write.List{Len: min(limit, g.Index()), Item: coset}),
		topic.Result("farey", "Farey symbol", write.FareySymbol{Symbol: p.symbol, Limit: limit}),
		topic.Result("farey_generators", "Farey generators", pairings),
		topic.Result("permutations", "Permutations", write.CosetAction{Group: g, Limit: limit}),
		topic.Truncated(limit < max(g.Index(), g.Rank())),
	}
}

// cuspRecord gives the cusp of a tile, with its width.
func cuspRecord(tile exact.Matrix, width int) write.Value {
	return write.Record{
		{Key: "cusp", Value: show.Cusp(tile)},
		{Key: "width", Before: "of width", Value: write.Count(width)},
	}
}
