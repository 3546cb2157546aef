package euclid

import (
	"context"
	"math/big"
	"math/bits"
)

// tape holds the quotients of a run. The runs on its leading digits write on it too.
type tape struct {
	quotients []*big.Int
	limit     int

	// Room for small quotients, which would otherwise take two allocations each.
	ints  []big.Int
	words []big.Word
}

func (t *tape) isFull() bool { return len(t.quotients) >= t.limit }

func (t *tape) write(q uint) {
	if len(t.ints) == 0 {
		room := min(16+len(t.quotients), 1024)
		t.ints, t.words = make([]big.Int, room), make([]big.Word, room)
	}

	t.words[0] = big.Word(q)
	t.quotients = append(t.quotients, t.ints[0].SetBits(t.words[:1:1]))
	t.ints, t.words = t.ints[1:], t.words[1:]
}

// writeSum writes a new number, q + k, for a small k.
func (t *tape) writeSum(q *big.Int, k uint) *big.Int {
	if q.Sign() >= 0 && q.BitLen() < bits.UintSize {
		t.write(uint(q.Uint64()) + k)
	} else {
		t.quotients = append(t.quotients, new(big.Int).Add(q, big.NewInt(int64(k))))
	}
	return t.quotients[len(t.quotients)-1]
}

// pair is two remainders in a row, with the matrix that takes them back to the first two.
type pair struct {
	*tape
	a, b   *big.Int
	matrix Matrix
	scratch
}

func newPair(t *tape, x Ratio) *pair {
	p := &pair{tape: t, a: new(big.Int).Set(x.P), b: new(big.Int).Set(x.Q), matrix: identity()}
	if p.b.Sign() < 0 {
		p.a.Neg(p.a)
		p.b.Neg(p.b)
	}
	return p
}

func (p *pair) rest() Ratio { return Ratio{p.a, p.b} }
func (p *pair) run() Run    { return Run{p.quotients, p.matrix, p.rest()} }

// isOrdered reports whether a > b > 0. Any positive quotients that lead to such a pair are Euclid's.
func (p *pair) isOrdered() bool { return p.b.Sign() > 0 && p.a.Cmp(p.b) > 0 }

// step takes one step of Euclid's algorithm, and returns its quotient.
func (p *pair) step() *big.Int {
	q, remainder := new(big.Int).DivMod(p.a, p.b, new(big.Int))
	p.a, p.b = p.b, remainder
	p.matrix.push(q, &p.scratch)
	p.quotients = append(p.quotients, q)
	return q
}

// undo takes the last step back, and returns its quotient.
func (p *pair) undo() *big.Int {
	last := len(p.quotients) - 1
	q := p.quotients[last]
	p.quotients = p.quotients[:last]
	p.matrix.pop(q, &p.scratch)
	p.restore(q)
	return q
}

// subtract moves the remainders on by a quotient.
func (p *pair) subtract(q *big.Int) { p.a, p.b = p.b, p.a.Sub(p.a, p.s.Mul(q, p.b)) }

// restore is the inverse of subtract.
func (p *pair) restore(q *big.Int) { p.a, p.b = p.b.Add(p.b, p.s.Mul(q, p.a)), p.a }

// divideBy moves the remainders on by the matrix of so many quotients, whose determinant is (−1)^steps.
func (p *pair) divideBy(m Matrix, steps int) {
	p.s.Mul(m.B, p.b)
	p.t.Mul(m.C, p.a)
	p.a.Sub(p.u.Mul(m.D, p.a), &p.s)
	p.b.Sub(p.u.Mul(m.A, p.b), &p.t)

	if steps%2 != 0 {
		p.a.Neg(p.a)
		p.b.Neg(p.b)
	}
}

// advance takes steps from a ≥ b until b has at most so many bits, the tape is full or the context ends.
func (p *pair) advance(ctx context.Context, floor int) {
	const leastHalfGCD = 512 // bits; a shorter way is quicker by words

	stride := p.a.BitLen()/4 + 1
	for p.b.BitLen() > floor && !p.isFull() && ctx.Err() == nil {
		before := len(p.quotients)
		if drop := min(stride, p.a.BitLen()-floor, p.a.BitLen()/3); drop >= leastHalfGCD {
			p.halfGCD(ctx, drop)
		} else {
			p.lehmer(floor)
		}

		if len(p.quotients) == before {
			p.step()
		}
	}
}

// halfGCD shortens the pair by about so many bits, with the quotients of twice as many leading bits.
func (p *pair) halfGCD(ctx context.Context, drop int) {
	const guard = 4 // bits, which make it rare that the last quotient is wrong

	before, shift := len(p.quotients), uint(p.a.BitLen()-2*drop)
	leading := pair{tape: p.tape, a: new(big.Int).Rsh(p.a, shift), b: new(big.Int).Rsh(p.b, shift), matrix: identity()}
	leading.advance(ctx, drop+guard)
	if ctx.Err() != nil || len(p.quotients) == before {
		return
	}

	p.divideBy(leading.matrix, len(p.quotients)-before)
	p.matrix.times(leading.matrix, &p.scratch)
	for len(p.quotients) > before && !p.isOrdered() {
		p.undo()
	}
}

// lehmer takes the steps that the leading words of the pair decide.
func (p *pair) lehmer(floor int) {
	before, shift := len(p.quotients), max(0, p.a.BitLen()-bits.UintSize+1)
	x, y := p.leadingWord(p.a, shift), p.leadingWord(p.b, shift)

	m := small{a: 1, d: 1}
	for y > 0 && bits.Len64(uint64(y))+shift > floor+1 && !p.isFull() {
		q, remainder := x/y, x%y
		next := m.pushed(q, 1)

		// The digits left out move a remainder by less than its cofactor, and the pair must stay ordered (Jebelean).
		if remainder < next.a || y-remainder-next.a < next.b {
			break
		}
		x, y, m = y, remainder, next
		p.write(uint(q))
	}

	if steps := len(p.quotients) - before; steps > 0 {
		wide := p.widen(m)
		p.divideBy(wide, steps)
		p.matrix.times(wide, &p.scratch)
	}
}

func (p *pair) leadingWord(n *big.Int, shift int) int64 { return p.s.Rsh(n, uint(shift)).Int64() }
