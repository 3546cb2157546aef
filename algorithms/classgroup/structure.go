package classgroup

import (
	"context"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// findOrders walks through cyclic subgroups until they have covered the group. If x has the order n,
// then xᵏ has the order n/gcd(k, n).
func (g *Group) findOrders(ctx context.Context) error {
	g.orders = make([]int32, g.Len())

	var powers []int32
	for x := range g.orders {
		if g.orders[x] != 0 {
			continue
		}

		powers = append(powers[:0], 0)
		for power := x; power != 0; power = g.Product(x, power) {
			if len(powers)%checkEvery == 1 && ctx.Err() != nil {
				return ctx.Err()
			}
			powers = append(powers, int32(power))
		}

		n := int64(len(powers))
		for k, power := range powers {
			if g.orders[power] == 0 {
				g.orders[power] = int32(n / arith.GCD(int64(k), n))
			}
		}
	}
	return nil
}

// findBasis grows a direct summand H, one cyclic factor at a time. Among the classes whose powers meet H only in 1,
// one of the greatest order has the greatest order in the quotient too, so with it H is a direct summand again.
func (g *Group) findBasis(ctx context.Context) error {
	g.codes = make([]int32, g.Len())
	g.byCode = make([]int32, 1, g.Len())

	for len(g.byCode) < g.Len() {
		generator, size := g.nextGenerator(), len(g.byCode)
		g.generators = append(g.generators, generator)
		g.structure = append(g.structure, g.Order(generator))

		for code := size; code < size*g.Order(generator); code++ {
			if code%checkEvery == 0 && ctx.Err() != nil {
				return ctx.Err()
			}

			class := g.Product(generator, int(g.byCode[code-size]))
			g.codes[class] = int32(code)
			g.byCode = append(g.byCode, int32(class))
		}
	}
	return nil
}

// nextGenerator returns the first class of the greatest order whose powers meet the summand only in 1.
func (g *Group) nextGenerator() int {
	index := g.Len() / len(g.byCode)

	best := 0
	for x := range g.Len() {
		if n := g.Order(x); n > g.Order(best) && index%n == 0 && g.avoidsSummand(x) {
			best = x
		}
	}
	return best
}

// avoidsSummand need only look at the powers of prime order.
func (g *Group) avoidsSummand(x int) bool {
	n := int64(g.Order(x))
	meets := func(p int64) bool { return g.codes[g.power(x, n/p)] != 0 }
	return !slices.ContainsFunc(arith.PrimesOf(n), meets)
}

func (g *Group) power(x int, n int64) int {
	power := 0
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			power = g.Product(power, x)
		}
		x = g.Product(x, x)
	}
	return power
}

// Structure returns the orders of the cyclic factors, each divisible by the next. The trivial group has none.
func (g *Group) Structure() []int { return slices.Clone(g.structure) }

// Generators returns a class that generates each cyclic factor.
func (g *Group) Generators() []int { return slices.Clone(g.generators) }

// Order returns a class's order.
func (g *Group) Order(class int) int { return int(g.orders[class]) }

// Coordinates returns the powers of the generators whose product is a class.
func (g *Group) Coordinates(class int) []int {
	code := int(g.codes[class])

	coordinates := make([]int, len(g.structure))
	for k, order := range g.structure {
		coordinates[k] = code % order
		code /= order
	}
	return coordinates
}
