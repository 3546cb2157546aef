package exact

import (
	"context"
	"sync"
)

// Products gives the running products of a list of matrices. It keeps only a few
// of them, since all together can be as long as the square of the list. It is
// safe for concurrent use.
type Products struct {
	times func(m Matrix, k int) Matrix
	kept  []Matrix // every stride'th

	mu      sync.Mutex
	last    Matrix
	lastEnd int
}

const stride = 64

// NewProducts multiplies out n factors; times returns m times the k'th of them.
func (f *Field) NewProducts(ctx context.Context, n int, times func(m Matrix, k int) Matrix) (*Products, error) {
	p := &Products{times: times, last: f.Identity()}
	for ; ; p.lastEnd++ {
		if p.lastEnd%stride == 0 {
			p.kept = append(p.kept, p.last)
		}
		if p.lastEnd == n || ctx.Err() != nil {
			return p, ctx.Err()
		}
		p.last = times(p.last, p.lastEnd)
	}
}

// First returns the product of the first n factors. It is quickest for rising n.
func (p *Products) First(n int) Matrix {
	p.mu.Lock()
	defer p.mu.Unlock()
	if n < p.lastEnd || n-p.lastEnd > n%stride {
		p.last, p.lastEnd = p.kept[n/stride], n-n%stride
	}
	for ; p.lastEnd < n; p.lastEnd++ {
		p.last = p.times(p.last, p.lastEnd)
	}
	return p.last
}
