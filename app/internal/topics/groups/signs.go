package groups

import (
	"fmt"
	"math/big"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// signedFacts gives a word with its sign, which JSON has under a key of its own.
func signedFacts(key, signKey, label string, word write.Signed) []topic.Fact {
	fact := topic.Result(key, label, word)
	if key == "word" {
		fact = fact.Named("W")
	}
	return []topic.Fact{fact, topic.Data(signKey, word.Sign())}
}

var familyLetters = [...]string{
	subgroup.Gamma:       "Γ",
	subgroup.Gamma0:      "Γ₀",
	subgroup.Gamma1:      "Γ₁",
	subgroup.GammaUpper0: "Γ⁰",
	subgroup.GammaUpper1: "Γ¹",
}

// symbol writes an intersection of subgroups as a book would. Of a long name it keeps the head.
func symbol(linear subgroup.Intersection) string {
	const longest = 40

	names := make([]string, len(linear))
	for k, group := range linear {
		names[k] = group.String()
		if c, inFamily := group.Condition(); inFamily {
			names[k] = fmt.Sprintf("%s(%d)", familyLetters[c.Family], c.Level)
		} else if len(names[k]) > longest {
			head, _, _ := strings.Cut(names[k], "(")
			names[k] = head + "(…)"
		}
	}
	return strings.Join(names, " ∩ ")
}

// addMembership says whether ±m lies in a subgroup, and if that is named in SL₂(Z) which of the two does.
func addMembership(answer *topic.Answer, group read.Subgroup, m exact.Matrix, member bool) {
	if group.LinearIndex == nil {
		answer.Add(topic.Result("member", "In the subgroup", write.Truth(member)))
		answer.Notes = append(answer.Notes, "The subgroup is taken in PSL₂(Z), where M and −M are the same.")
		return
	}

	answer.Add(
		topic.Result("member", "In the subgroup, up to sign", write.Truth(member)),
		topic.Data("member_sl2", write.Truth(group.Linear.Contains(m))).For(topic.Machines),
		topic.Row("In SL₂(Z)", write.Text(whichSign(group.Linear, m, member))))
}

// whichSign says which of m and −m lie in all the groups, given whether each of those has one of the two.
func whichSign(linear subgroup.Intersection, m exact.Matrix, member bool) string {
	name := symbol(linear)
	plus, minus := linear.Contains(m), linear.Contains(m.Neg())

	switch {
	case plus && minus:
		return "M and −M are in " + name
	case plus:
		return "M is in " + name + "; −M is not"
	case minus:
		return "−M is in " + name + "; M is not"
	case !member:
		return "neither M nor −M is in " + name
	}

	var held, failed subgroup.Intersection
	for _, group := range linear {
		if group.Contains(m) {
			held = append(held, group)
		} else {
			failed = append(failed, group)
		}
	}
	return "M is in " + symbol(held) + " and −M in " + symbol(failed) + "; neither is in " + name
}

// mixedSignNotes says so if an intersection has members of which neither sign lies in all its groups.
func mixedSignNotes(group read.Subgroup) []string {
	if group.LinearIndex == nil {
		return nil
	}

	index, imageIndex := group.Cosets.Index(), group.LinearIndex
	if !group.Linear.HasMinusOne() {
		imageIndex = new(big.Int).Rsh(imageIndex, 1)
	}
	if imageIndex.Cmp(big.NewInt(int64(index))) == 0 {
		return nil
	}

	return []string{fmt.Sprintf(
		"The groups are intersected in PSL₂(Z), so a member may lie in each with a different sign. "+
			"%s, taken in SL₂(Z), has a smaller image in PSL₂(Z): its index is %v, not %d.",
		symbol(group.Linear), imageIndex, index)}
}

// indexFacts gives a subgroup's index in PSL₂(Z), and that in SL₂(Z) if it is named there.
func indexFacts(group read.Subgroup) []topic.Fact {
	index := group.Cosets.Index()
	sentence := fmt.Sprintf("%d in PSL₂(Z)", index)
	facts := []topic.Fact{topic.Data("index", write.Count(index)).For(topic.Machines)}
	if group.LinearIndex == nil {
		return append(facts, topic.Row("Index", write.Text(sentence)))
	}

	sentence += fmt.Sprintf(", %v in SL₂(Z)", group.LinearIndex)
	return append(facts,
		topic.Row("Index", write.Text(sentence)),
		topic.Data("index_sl2", write.BigCount{Int: group.LinearIndex}).For(topic.Machines),
		topic.Result("minus_one", "Contains −1", write.Truth(group.Linear.HasMinusOne())))
}
