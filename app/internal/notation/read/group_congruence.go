package read

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
)

var familyNames = []string{
	subgroup.Gamma:       "gamma",
	subgroup.Gamma0:      "gamma0",
	subgroup.Gamma1:      "gamma1",
	subgroup.GammaUpper0: "gamma^0",
	subgroup.GammaUpper1: "gamma^1",
}

var (
	// arithmeticPattern is a number that is quick to work out, as it must be where nothing can cancel the reading.
	arithmeticPattern = regexp.MustCompile(`^(?:[-+−]?\d+|[-+−*·×^()\d\s⁰¹²³⁴⁵⁶⁷⁸⁹]{1,100})$`)
	texArithmetic     = strings.NewReplacer("{", "(", "}", ")", `\cdot`, "*", `\times`, "*")
	levelKeyword      = regexp.MustCompile(`^(?:[nNq]|level)\s*=\s*`)
	unitsKeyword      = regexp.MustCompile(`^H\s*=\s*`)
)

// groupInteger reads a whole number in a group's name, such as 11 or 2^5.
func groupInteger(text, example string) (*big.Int, error) {
	plain := texArithmetic.Replace(text)
	notWhole := fmt.Errorf("unknown group, as %s is not written as a whole number; write %s",
		write.Excerpt(text), example)
	if !arithmeticPattern.MatchString(plain) || spacedDigits.MatchString(plain) {
		return nil, notWhole
	}

	n, err := Integer(context.Background(), plain)
	if refusal, ok := errors.AsType[*Error](err); ok {
		return nil, fmt.Errorf("in %s, %s", write.Excerpt(text), refusal.Reason)
	}
	return n, err
}

// groupLevel reads a level from 1 to a limit, above which it gives the error tooHigh.
func groupLevel(text, example string, most int, tooHigh error) (int, error) {
	n, err := groupInteger(levelKeyword.ReplaceAllString(text, ""), example)
	switch {
	case err != nil:
		return 0, err
	case n.Sign() < 1:
		return 0, errors.New("the level must be at least 1")
	case n.Cmp(big.NewInt(int64(most))) > 0:
		return 0, tooHigh
	}
	return int(n.Int64()), nil
}

// heckeGroup reads hecke(q).
func heckeGroup(arguments []string) (NamedGroup, error) {
	if len(arguments) != 1 {
		return NamedGroup{}, errors.New("a Hecke group takes one number, as in hecke(5)")
	}

	outOfRange := fmt.Errorf("q must be from 3 to the limit of %d", exact.MaxQ)
	text := levelKeyword.ReplaceAllString(arguments[0], "")
	switch strings.TrimPrefix(plainSpelling(text), "+") {
	case "oo", "∞", "inf", "infty", "infinity":
		return NamedGroup{}, fmt.Errorf("%w; the group for q = ∞ is gens(S, T^2)", outOfRange)
	}

	q, err := groupInteger(text, "hecke(5)")
	if err != nil {
		return NamedGroup{}, err
	}
	if q.CmpAbs(big.NewInt(math.MaxInt32)) > 0 {
		return NamedGroup{}, outOfRange
	}

	group, err := hecke.New(int(q.Int64()))
	if err != nil {
		return NamedGroup{}, outOfRange
	}
	return NamedGroup{Hecke: group}, nil
}

// familyGroup returns the reader of gamma0(N) or one of its like.
func familyGroup(family subgroup.Family) groupConstructor {
	example := familyNames[family] + "(11)"

	return func(arguments []string) (NamedGroup, error) {
		if len(arguments) != 1 {
			return NamedGroup{}, errors.New("this family takes one level, as in " + example +
				"; for more conditions write G & H or gammaH(13, 3)")
		}

		level, err := groupLevel(arguments[0], example, subgroup.MaxIndex, subgroup.ErrIndex)
		if err != nil {
			return NamedGroup{}, err
		}

		condition := subgroup.Condition{Family: family, Level: level}
		return subgroupNamed(groupPart{
			name:   callText(familyNames[family], strconv.Itoa(level)),
			linear: func(context.Context) (*subgroup.Linear, error) { return condition.Linear() },
		}), nil
	}
}

// magmaFamilies are the families by Magma's numbers.
var magmaFamilies = map[string]subgroup.Family{
	"0": subgroup.Gamma0, "1": subgroup.Gamma1, "2": subgroup.Gamma,
	"3": subgroup.GammaUpper1, "4": subgroup.GammaUpper0,
}

// congruenceSubgroup reads Magma's CongruenceSubgroup(N) and CongruenceSubgroup(i, N), and Sage's
// CongruenceSubgroup(N, [M1, M2]).
func congruenceSubgroup(arguments []string) (NamedGroup, error) {
	if len(arguments) == 1 && !strings.HasPrefix(arguments[0], "[") {
		return familyGroup(subgroup.Gamma)(arguments)
	}

	if len(arguments) == 2 {
		if _, isList := listItems(arguments[1]); isList {
			return modGroup(arguments)
		}
		if family, known := magmaFamilies[arguments[0]]; known {
			return familyGroup(family)(arguments[1:])
		}
	}
	return NamedGroup{}, errors.New("CongruenceSubgroup takes N, or a family from 0 to 4 and N, or N and a list " +
		"of matrices; several levels are written as in gamma0(4) & gamma^0(3)")
}

// gammaHGroup reads gammaH(N, h1, h2, …). The h may stand in a list.
func gammaHGroup(arguments []string) (NamedGroup, error) {
	const example = "gammaH(13, 3)"
	if len(arguments) == 0 {
		return NamedGroup{}, errors.New("gammaH takes a level and generators of H, as in " + example)
	}

	level, err := groupLevel(arguments[0], example, subgroup.MaxIndex, subgroup.ErrIndex)
	if err != nil {
		return NamedGroup{}, err
	}

	texts := arguments[1:]
	if len(texts) == 1 {
		if items, isList := listItems(unitsKeyword.ReplaceAllString(texts[0], "")); isList {
			texts = items
		}
	}

	units := make([]*big.Int, len(texts))
	written := []string{strconv.Itoa(level)}
	for k, text := range texts {
		if strings.Contains(text, "..") {
			return NamedGroup{}, errors.New("a range is not read; write generators of H, as in " + example)
		}

		unit, err := groupInteger(text, example)
		if err != nil {
			return NamedGroup{}, err
		}

		units[k] = new(big.Int).Rem(unit, big.NewInt(int64(level)))
		written = append(written, units[k].String())
	}

	return subgroupNamed(groupPart{
		name:   callText("gammaH", written...),
		linear: func(ctx context.Context) (*subgroup.Linear, error) { return subgroup.GammaH(ctx, level, units) },
	}), nil
}
