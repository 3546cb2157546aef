package app

import (
	"fmt"
	"io"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/app/internal/cli"
)

// randomMatrix returns a member of Γ₀(level) with entries of about so many digits.
func randomMatrix(random *rand.Rand, digits, level int64) exact.Matrix {
	bound := new(big.Int).Exp(big.NewInt(10), big.NewInt(digits), nil)
	for {
		a, c := new(big.Int).Rand(random, bound), new(big.Int).Rand(random, bound)
		c.Mul(c, big.NewInt(level))

		var b, d big.Int
		if new(big.Int).GCD(&d, &b, a, c).BitLen() == 1 {
			q := exact.Rationals()
			return exact.Matrix{A: q.BigInt(a), B: q.BigInt(&b).Neg(), C: q.BigInt(c), D: q.BigInt(&d)}
		}
	}
}

// Whole commands at the limit of 20,000 digits, from the typed input to the last line.
func BenchmarkCommandsAt20000Digits(b *testing.B) {
	random := rand.New(rand.NewSource(1))
	m := randomMatrix(random, 19_990, 11)
	fibonacci := exact.Rationals().Matrix(1, 1, 1, 0).Power(big.NewInt(95_000))

	core := randomMatrix(random, 9_990, 1)
	conjugate := func() exact.Matrix {
		by := randomMatrix(random, 4_990, 1)
		return by.Mul(core).Mul(by.Adjugate())
	}

	inputs := map[string]string{
		"random": m.String(), "fibonacci": fibonacci.String(),
		"first": conjugate().String(), "second": conjugate().String(),
		"fraction": fmt.Sprintf("%v/%v", m.A, m.C), "decimal": fmt.Sprintf("0.%v+1e-19990i", m.A),
	}

	for _, command := range []string{
		"reduce fraction", "reduce decimal", "reduce phi+1e-19999i", "reduce decimal --group gamma0(11)",
		"word random", "word random --round floor", "word fibonacci", "word random --group gamma0(11)",
		"eval j decimal", "eval eta phi+1e-19999i",
		"conjugacy random", "conjugacy random --limit 10", "conjugacy fibonacci", "conjugacy first second",
	} {
		for _, flag := range []string{"", " --json"} {
			args := strings.Fields(command + flag)
			for k, arg := range args {
				if text, ok := inputs[arg]; ok {
					args[k] = text
				}
			}

			b.Run(command+flag, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					var complaint strings.Builder
					if cli.Run(b.Context(), args, cli.World{Out: io.Discard, Err: &complaint}) != 0 {
						b.Fatal(complaint.String())
					}
				}
			})
		}
	}
}
