package read

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
)

// generatedGroup reads gens(M1, M2, …).
func generatedGroup(arguments []string) (NamedGroup, error) {
	texts, err := generatorTexts(arguments)
	if err != nil {
		return NamedGroup{}, err
	}

	projective := func(ctx context.Context) (*subgroup.Group, error) {
		matrices, err := generatorMatrices(ctx, texts, true)
		if err != nil {
			return nil, err
		}
		return subgroup.Generated(ctx, matrices)
	}
	return subgroupNamed(groupPart{name: callText("gens", texts...), projective: projective}), nil
}

// modGroup reads mod(N, M1, M2, …).
func modGroup(arguments []string) (NamedGroup, error) {
	const example = "mod(5, [1,1;0,1], [2,0;0,1])"
	if len(arguments) == 0 {
		return NamedGroup{}, errors.New("mod takes a modulus and matrices, as in " + example)
	}

	modulus, err := groupLevel(arguments[0], example, subgroup.MaxModulus, subgroup.ErrModulus)
	if err != nil {
		return NamedGroup{}, err
	}

	texts, err := generatorTexts(arguments[1:])
	if err != nil {
		return NamedGroup{}, err
	}

	linear := func(ctx context.Context) (*subgroup.Linear, error) {
		matrices, err := generatorMatrices(ctx, texts, false)
		if err != nil {
			return nil, err
		}
		return subgroup.Preimage(ctx, modulus, matrices)
	}

	written := append([]string{strconv.Itoa(modulus)}, texts...)
	return subgroupNamed(groupPart{name: callText("mod", written...), linear: linear}), nil
}

// generatorTexts returns the matrices among some arguments, which may be one list of them.
func generatorTexts(arguments []string) ([]string, error) {
	if len(arguments) == 1 && isListOfMatrices(arguments[0]) {
		arguments, _ = listItems(arguments[0])
	}

	if slices.Contains(arguments, "") {
		return nil, errors.New("a matrix is missing between two commas")
	}
	if len(arguments) == 1 && isListOfMatrices(arguments[0]) {
		return nil, errors.New("the matrices stand in one list at most, as in [[1,1,0,1], [1,0,2,1]]")
	}
	return arguments, nil
}

// isListOfMatrices tells such a list from a matrix, whose first item is an entry or a row.
func isListOfMatrices(text string) bool {
	items, isList := listItems(text)
	if !isList || len(items) == 0 {
		return isList
	}

	first := items[0]
	hasFourEntries := strings.Count(first, ",")+strings.Count(first, ";") >= 3
	isWord := strings.ContainsAny(first, "STRU") && strings.Trim(first, "STRU^*-(){} 0123456789") == ""
	return hasFourEntries || isWord
}

// generatorMatrices reads matrices with whole entries, and if so asked with determinant 1.
func generatorMatrices(ctx context.Context, texts []string, unimodular bool) ([]exact.Matrix, error) {
	matrices := make([]exact.Matrix, len(texts))
	for k, text := range texts {
		typed, err := Matrix(ctx, hecke.Modular(), write.Standard, text)
		if err != nil {
			return nil, err
		}

		if unimodular {
			if err := typed.CheckUnimodular(ctx); err != nil {
				return nil, err
			}
		}

		matrices[k], err = typed.Exact(ctx)
		if err != nil {
			return nil, err
		}
		if !matrices[k].IsIntegral() {
			return nil, Refuse(text, "a generator's entries must be whole numbers")
		}
	}
	return matrices, nil
}
