package exact

import (
	"context"
	"errors"
	"fmt"
	"math/bits"
	"sync"
)

// Products gives the running products of a list of matrices. It keeps only a few
// of them, since all together can be as long as the square of the list. It is
// safe for concurrent use.
type Products struct {
	times func(m Matrix, k int) Matrix
	count int
	field *Field

	mu      sync.Mutex
	kept    map[span]Matrix
	last    Matrix
	lastEnd int
}

// span is the factors numbered from up to the one before to. Both are multiples of the stride.
type span struct{ from, to int }

const stride = 64

// NewProducts multiplies out n factors; times returns m times the k'th of them.
func (f *Field) NewProducts(ctx context.Context, n int, times func(m Matrix, k int) Matrix) (*Products, error) {
	switch {
	case f == nil:
		return nil, errors.New("there is no field to multiply in")
	case n < 0:
		return nil, fmt.Errorf("the number of factors is %d, and must not be negative", n)
	case times == nil:
		return nil, errors.New("the function that multiplies by a factor is nil")
	}

	p := f.LazyProducts(n, times)
	for ; ; p.lastEnd++ {
		if p.lastEnd%stride == 0 {
			p.kept[span{0, p.lastEnd}] = p.last
		}
		if p.lastEnd == n || ctx.Err() != nil {
			return p, ctx.Err()
		}
		p.last = times(p.last, p.lastEnd)
	}
}

// LazyProducts is [Field.NewProducts], but multiplies nothing until it is asked, and then by halves. That cannot be
// cancelled, so it suits the fields of low degree, where it is quick. It panics where the other fails.
func (f *Field) LazyProducts(n int, times func(m Matrix, k int) Matrix) *Products {
	f.mustExist()
	if n < 0 || times == nil {
		panic("exact: products need a number of factors that is not negative, and a function that multiplies by one")
	}

	return &Products{times: times, count: n, field: f, kept: map[span]Matrix{}, last: f.Identity()}
}

// product multiplies out a span. Its right part is a power of two long, so that all spans from 0 share their parts.
func (p *Products) product(s span) Matrix {
	m, ok := p.kept[s]
	if ok {
		return m
	}

	if length := s.to - s.from; length > stride {
		middle := s.to - min(length/2, 1<<bits.TrailingZeros(uint(length)))
		m = p.product(span{s.from, middle}).Mul(p.product(span{middle, s.to}))
	} else {
		m = p.field.Identity()
		for k := s.from; k < s.to; k++ {
			m = p.times(m, k)
		}
	}

	p.kept[s] = m
	return m
}

// First returns the product of the first n factors. It is quickest for rising n.
func (p *Products) First(n int) Matrix {
	if p == nil || p.times == nil {
		panic("exact: there are no products; use Field.NewProducts")
	}
	if n < 0 || n > p.count {
		panic(fmt.Sprintf("exact: the number of factors %d is out of range: it must be from 0 to %d", n, p.count))
	}

	p.mu.Lock()
	defer p.mu.Unlock()
	if n < p.lastEnd || n-p.lastEnd > n%stride {
		p.last, p.lastEnd = p.product(span{0, n - n%stride}), n-n%stride
	}
	for ; p.lastEnd < n; p.lastEnd++ {
		p.last = p.times(p.last, p.lastEnd)
	}
	return p.last
}
