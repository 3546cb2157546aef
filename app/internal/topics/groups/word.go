package groups

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render"
)

// method says whose steps are played.
type method string

const (
	byEuclid      method = "euclid"
	fromLeft      method = "left"
	fromRight     method = "right"
	byPohlSpratte method = "pohl-spratte"
)

func (m method) usesR() bool { return m == fromLeft || m == fromRight }

var (
	wordMatrix = topic.NewMatrix(topic.Input{
		Key: topic.MainKey, Label: "Matrix", Placeholder: "[13,5;-8,-3] or S T^-2 S",
	})
	wordRounding = topic.NewChoice(topic.Input{
		Key: "round", Label: "Rounding", Kind: topic.Flag, Help: "how Euclid's algorithm rounds",
		Rare: true, Applies: func(q topic.Question) bool { return q.Group.IsModular() },
	}, roundingName, hecke.Nearest, hecke.Floor, hecke.Ceiling).Titled("To the nearest", "Down", "Up")
	wordMethod = topic.NewWords(topic.Input{
		Key: "method", Label: "Steps by", Kind: topic.Flag,
		Help: "whose steps are listed: the T-U algorithm, the T-R algorithm from either end, or Algorithm 2",
		Rare: true, Applies: func(q topic.Question) bool { return !q.Named.IsSubgroup() },
	}, byEuclid, fromLeft, fromRight, byPohlSpratte).
		Titled("Euclid's algorithm", "S and R, from the left", "S and R, from the right", "Pohl and Spratte").
		Offering(func(q topic.Question, m method) bool { return q.Group.IsModular() || !m.usesR() })
)

func roundingName(r hecke.Rounding) string {
	return [...]string{hecke.Nearest: "nearest", hecke.Floor: "floor", hecke.Ceiling: "ceil"}[r]
}

// Word declares the topic that writes a matrix in the generators.
func Word() *topic.Topic {
	return &topic.Topic{
		Name:    "word",
		Title:   "Write a matrix as a word",
		Blurb:   "Spell it in S and T, or see why it is no member",
		Hint:    "Type a matrix or a word, or click a tile.",
		Summary: "Write a matrix as a word, or show that it is not in the group",
		Help: `Decide whether the matrix M of determinant 1 lies in the group, and write it in
the generators. M may itself be a word, which is multiplied out and simplified.

The word in S and T comes from Ponweiser's T-U algorithm. For the modular group
there is also the one word in S and R = ST. Pohl and Spratte's Algorithm 2 gives
the word in their g1 … g(q-1), or the step at which a matrix is found out.
Here gk^-1 is -(TS)^k S, which has no negative entry.

Each word is printed with the sign that makes it equal to M in SL(2). {In JSON the
words have no sign, and word = sign·M. |}Membership is up to sign; in a congruence
family the answer also says which of M and -M satisfies the congruence.`,
		Usage: "M",
		Commands: []string{
			`horocycle word "[13,5;-8,-3]" --round floor`,
			`horocycle word "S T^(10^30) (S T)^2" --json`,
			`horocycle word "[4,1;15,4]" --group "gamma1(5)"`,
			`horocycle word "[1,1;1,2]" --group "hecke(5)"`,
		},
		Inputs: []topic.Input{wordMatrix.Input, wordRounding.Input, wordMethod.Input, shared.LimitInput.Input},
		Examples: []topic.Example{
			topic.NewExample("A short word", "", "T S T^2 S"),
			topic.NewExample("Ponweiser's Example 2.12", "modular", "[13,5;-8,-3]"),
			topic.NewExample("The same in S and R", "modular", "[13,5;-8,-3]").With(wordMethod.Key, string(fromLeft)),
			topic.NewExample("A word that collapses", "modular", "T S T S T S T^2"),
			topic.NewExample("A run of 10³⁰", "", "S T^(10^30) S T^2"),
			topic.NewExample("A member for q = 5", "hecke(5)", "[L,L;1,L]").With(wordMethod.Key, string(byPohlSpratte)),
			topic.NewExample("In Γ₀(11)", "gamma0(11)", "[4,1;11,3]"),
			topic.NewExample("Only −M is in Γ₁(5)", "gamma1(5)", "[4,1;15,4]"),
			topic.NewExample("No member for q = 5", "hecke(5)", "[1,1;1,2]"),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes),
		FramesAnswers: true,
		Solve:         solveWord,
	}
}

func solveWord(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() && wordRounding.Chosen(q) != hecke.Nearest {
		return nil, wordRounding.Refuse(q, "for q above 3 only rounding to the nearest is sure to end")
	}
	if !q.Group.IsModular() && wordMethod.Chosen(q).usesR() {
		return nil, wordMethod.Refuse(q, "the T-R algorithm is for the modular group")
	}

	typed, err := wordMatrix.Read(ctx, q)
	if err != nil {
		return nil, err
	}
	if err := typed.CheckUnimodular(ctx); err != nil {
		return nil, wordMatrix.Blame(err)
	}

	answer := &topic.Answer{Click: func(ctx context.Context, p topic.Pointer) topic.Texts { return clickTile(ctx, q, p) }}
	given := topic.Result("matrix", "Matrix", typed).Named("M")

	m, err := typed.Exact(ctx)
	if errors.Is(err, read.ErrOutsideField) {
		answer.Add(given)
		answer.Add(noWordFacts(q, "an entry lies outside the ring of the group's entries")...)
		return answer, nil
	}
	if err != nil {
		return nil, wordMatrix.Blame(err)
	}

	// Programs are given the entries in terms of L, so that they can compare them exactly.
	answer.Add(given.For(topic.Everyone&^topic.Programs), topic.Assignment("M", show.Matrix(m)))

	limit, err := shared.Limit(ctx, q, m.BitLen())
	if err != nil {
		return nil, err
	}

	decision, err := q.Group.Decide(ctx, m)
	if err != nil {
		return nil, err
	}

	walk := wordScene{group: q.Group, goal: m, backward: decision.Member && wordMethod.Chosen(q) == fromRight}
	switch {
	case !decision.Member:
		walk.factors = addRejection(answer, q, decision)
	case q.Named.IsSubgroup():
		walk.factors, err = addSubgroupWord(ctx, answer, q, m)
	default:
		walk.factors, err = addWords(ctx, answer, q, m, decision)
	}
	if err != nil {
		return nil, err
	}

	// Each step is printed with its matrix, so all together grow as the square of the input.
	if steps := len(walk.factors); steps > limit {
		answer.UnprintedSteps = steps - limit
		cut := "stops at the limit of " + write.Thousands(limit) + "; there are " + write.Thousands(steps)
		answer.Add(topic.Remark("The list of steps", cut).For(topic.Text))
	}
	return answer, walk.playIn(ctx, answer)
}

// addRejection says where Algorithm 2 found a matrix out, and returns the steps up to there.
func addRejection(answer *topic.Answer, q topic.Question, decision hecke.Decision) []shared.Factor {
	factors := decisionFactors(q, decision)

	reason := fmt.Sprintf("after step %d what is left has entries of both signs", len(factors))
	answer.Add(noWordFacts(q, reason)...)
	answer.Add(
		topic.Data("failed_at", write.Count(len(factors))),
		topic.Result("rest", "What is left", show.Matrix(decision.Rest)))
	return factors
}

// addWords gives a member's words, and returns the steps of the chosen method.
func addWords(
	ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix, decision hecke.Decision,
) ([]shared.Factor, error) {
	word, err := q.Group.Euclid(ctx, m, wordRounding.Chosen(q))
	if err != nil {
		return nil, err
	}
	answer.Add(topic.Result("member", "In the group", write.Truth(true)))
	answer.Add(signedFacts("word", "sign", "Word", show.SignedWord(q, word, m))...)

	method := wordMethod.Chosen(q)
	var withR hecke.Phrase
	if q.Group.IsModular() {
		spell := hecke.FromLeft
		if method == fromRight {
			spell = hecke.FromRight
		}

		withR = spell(m)
		value := q.Group.Value(withR)
		if !value.EqualUpToSign(m) {
			return nil, errors.New("internal error: the word in S and R does not multiply out to its matrix")
		}

		signed := write.Signed{Negative: !value.Equal(m), Word: write.Phrase{Phrase: withR, Letters: q.Letters}}
		answer.Add(signedFacts("word_sr", "sign_sr", "The one word with R", signed)...)
	}

	signed := write.Signed{Negative: decision.Sign(m) < 0, Word: decisionWord(q, decision)}
	spelt := show.SignedWord(q, q.Group.SpellDecision(decision), m)
	answer.Add(signedFacts("word_g", "sign_g", "Pohl and Spratte's word", signed)...)
	answer.Add(signedFacts("word_g_st", "sign_g_st", "That word written out", spelt)...)

	switch {
	case method == byEuclid:
		return shared.Factors(q, word.Phrase()), nil
	case method.usesR():
		return shared.Factors(q, withR), nil
	}
	return decisionFactors(q, decision), nil
}

// addSubgroupWord decides whether a matrix of the modular group lies in the subgroup, and returns its steps.
func addSubgroupWord(
	ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix,
) ([]shared.Factor, error) {
	word, err := q.Group.Euclid(ctx, m, wordRounding.Chosen(q))
	if err != nil {
		return nil, err
	}

	group, err := subgroupOf(ctx, q)
	if err != nil {
		return nil, err
	}

	coset := group.Cosets.Follow(0, word)
	addMembership(answer, group, m, coset == 0)
	answer.Add(signedFacts("word", "sign", "Word", show.SignedWord(q, word, m))...)
	answer.Add(topic.Result("coset", "Its coset", write.Count(coset+1)))

	if coset == 0 {
		answer.Notes = append(answer.Notes, mixedSignNotes(group)...)

		inGenerators, err := generatorFacts(ctx, group, word, m)
		if err != nil {
			return nil, err
		}
		answer.Add(inGenerators...)
	}
	return shared.Factors(q, word.Phrase()), nil
}

// decisionEnds returns the letters, none or one, that Algorithm 2 took off before its branches and after them.
func decisionEnds(d hecke.Decision) (before, after hecke.Word) {
	if d.Shift.Sign() != 0 {
		before = hecke.Word{hecke.Translation(d.Shift)}
	}
	if d.Flipped && d.Member {
		after = hecke.Word{hecke.Inversion()}
	}
	return before, after
}

func branchName(b hecke.Branch) write.IndexedLetter {
	return show.Branch(hecke.Branch{K: b.K, Count: new(big.Int).Neg(b.Count)})
}

// decisionFactors returns the factors that Algorithm 2 took off.
func decisionFactors(q topic.Question, d hecke.Decision) []shared.Factor {
	before, after := decisionEnds(d)

	factors := shared.Factors(q, before.Phrase())
	for _, b := range d.Branches {
		factors = append(factors, shared.BranchFactor(q.Group, b, branchName(b)))
	}
	return append(factors, shared.Factors(q, after.Phrase())...)
}

// decisionWord returns the product of those factors.
func decisionWord(q topic.Question, d hecke.Decision) write.Indexed {
	before, after := decisionEnds(d)

	word := make(write.Indexed, 0, len(d.Branches)+2)
	for _, letter := range before {
		word = append(word, q.Letters.Letter(letter))
	}
	for _, b := range d.Branches {
		word = append(word, branchName(b))
	}
	for _, letter := range after {
		word = append(word, q.Letters.Letter(letter))
	}
	return word
}

func noWordFacts(q topic.Question, reason string) []topic.Fact {
	facts := []topic.Fact{topic.Result("member", "In the group", write.Truth(false))}
	if q.Named.IsSubgroup() && q.Named.IsLinear() {
		facts = append(facts, topic.Data("member_sl2", write.Truth(false)))
	}

	return append(facts,
		topic.Data("word", write.Nothing{}),
		topic.Result("reason", "Because", write.Text(reason)))
}

// generatorFacts writes a member m, for which w is a word, in the subgroup's generators, and gives those that it uses.
func generatorFacts(
	ctx context.Context, group read.Subgroup, w hecke.Word, m exact.Matrix,
) ([]topic.Fact, error) {
	g := group.Cosets
	spelt, err := g.Spell(ctx, w)
	if err != nil {
		return nil, topic.Blame(topic.MainKey, err)
	}

	used := map[int]bool{}
	for _, factor := range spelt {
		used[factor.Number] = true
		for _, inner := range factor.Product {
			used[inner.Number] = true
		}
	}
	delete(used, 0) // the number of a factor that is a product

	var facts []topic.Fact
	var names, definitions []write.Value
	for _, n := range slices.Sorted(maps.Keys(used)) {
		name := write.Indexed{{Name: "g", Index: n, Power: big.NewInt(1)}}
		matrix := show.Matrix(group.Linear.Lift(g.Generator(n)))
		definition := write.Record{{Key: "name", Value: name}, {Key: "matrix", Before: "=", Value: matrix}}

		facts = append(facts, topic.Assignment(name.Format(write.GP), matrix))
		names = append(names, name)
		definitions = append(definitions, definition)
	}

	signed := write.Signed{Negative: !group.Linear.Value(g, spelt).Equal(m), Word: write.InGenerators(spelt)}
	facts = append(facts, signedFacts("in_generators", "sign_in_generators", "In the generators", signed)...)
	return append(facts,
		topic.Result("generators", "Generators used", show.List(definitions...)).For(topic.JSON|forPeople),
		topic.Assignment("generators", show.List(names...))), nil
}

func clickTile(ctx context.Context, q topic.Question, p topic.Pointer) topic.Texts {
	tile, ok := sketch.TileAt(ctx, q.Group, p)
	if !ok {
		return nil
	}
	return wordMatrix.Set(show.Typed(show.Matrix(tile.Matrix)))
}
