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
)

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
		topic.Result("generators", "Generators used", show.List(definitions...)).For(topic.JSON|topic.People),
		topic.Assignment("generators", show.List(names...))), nil
}
