package factor

import (
	"math/big"
	"math/bits"
	"math/rand"
	"testing"
)

func TestFactorsAreRisingPrimesThatMultiplyBack(t *testing.T) {
	random := rand.New(rand.NewSource(1))

	for range 300 {
		n := big.NewInt(1)
		for range random.Intn(6) {
			part := Power{Prime: big.NewInt(1 + random.Int63n(1<<(1+random.Intn(27)))), Exponent: 1 + random.Intn(3)}
			n.Mul(n, part.Value())
		}

		powers, err := Of(t.Context(), n)
		product, last := big.NewInt(1), one
		for _, power := range powers {
			if !power.Prime.ProbablyPrime(4) || power.Prime.Cmp(last) <= 0 {
				t.Fatalf("%v has the factors %v", n, powers)
			}
			product, last = product.Mul(product, power.Value()), power.Prime
		}

		if err != nil || product.Cmp(n) != 0 {
			t.Fatalf("%v has the factors %v, %v", n, powers, err)
		}
	}
}

func TestMontgomeryAgreesWithDivision(t *testing.T) {
	random := rand.New(rand.NewSource(2))

	for round := range 2000 {
		size := new(big.Int).Lsh(one, uint(bits.UintSize*(1+round%5)))
		n := new(big.Int).Rand(random, size)
		n.SetBit(n, 0, 1)

		m := newMontgomery(n)
		a, b := new(big.Int).Rand(random, n), new(big.Int).Rand(random, n)
		x, y, product, gap := m.small(0), m.small(0), m.small(0), m.small(0)
		copy(x, a.Bits())
		copy(y, b.Bits())

		m.mul(product, x, y)
		want := new(big.Int).Mul(a, b)
		want.Mod(want.Mul(want, new(big.Int).ModInverse(size, n)), n)
		if new(big.Int).SetBits(product).Cmp(want) != 0 {
			t.Fatalf("%v times %v modulo %v gives %v", a, b, n, product)
		}

		m.sub(gap, x, y)
		if new(big.Int).SetBits(gap).Cmp(want.Mod(want.Sub(a, b), n)) != 0 {
			t.Fatalf("%v less %v modulo %v gives %v", a, b, n, gap)
		}
	}
}
