package fractions

import (
	"math/big"
	"testing"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
)

// The first n convergents of the golden ratio have 0.209n² digits in all.
func TestJSONListsConvergentsThatAreTooManyForText(t *testing.T) {
	const terms = 30_000
	golden := contfrac.Fraction{Group: hecke.Modular(), Period: []*big.Int{big.NewInt(1)}}

	inText := listedConvergents(golden, terms, mostPrintedDigits)
	inJSON := listedConvergents(golden, terms, mostJSONDigits)
	if inText < 2180 || inText > 2190 || inJSON != terms {
		t.Errorf("text has %d convergents, and JSON %d", inText, inJSON)
	}
}
