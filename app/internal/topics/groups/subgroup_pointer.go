package groups

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
)

// domainPicker tells what of a domain lies under the pointer.
type domainPicker struct {
	domain *subgroup.Domain
	linear subgroup.Intersection
	moves  string // that have led to it
}

// domainHit is a tile of some coset, and perhaps an outer side of the domain.
type domainHit struct {
	coset  int
	onSide bool
	side   subgroup.Side
}

func (d domainPicker) click(ctx context.Context, p topic.Pointer) topic.Texts {
	hit, ok := d.hit(ctx, p)
	switch {
	case !ok:
		return nil
	case hit.onSide:
		return subgroupMoves.Set(strings.TrimSpace(d.moves + " " + moveText(hit.coset, hit.side)))
	}
	return subgroupTile.Set(strconv.Itoa(hit.coset + 1))
}

func (d domainPicker) hover(ctx context.Context, p topic.Pointer) string {
	hit, ok := d.hit(ctx, p)
	switch {
	case !ok:
		return ""
	case hit.onSide:
		pairing := show.Typed(show.Matrix(d.linear.Lift(d.domain.Pairing(hit.coset, hit.side))))
		return "This side is paired by " + pairing + ". Click to move its triangle across."
	}

	tile := show.Typed(show.Matrix(d.domain.Tile(hit.coset)))
	return fmt.Sprintf("Coset %d, whose triangle in the domain is that of %s", hit.coset+1, tile)
}

func (d domainPicker) hit(ctx context.Context, p topic.Pointer) (domainHit, bool) {
	modular := hecke.Modular()
	tile, ok := sketch.TileAt(ctx, modular, p)
	if !ok {
		return domainHit{}, false
	}

	coset := d.domain.Follow(0, tile.Word)
	side, near := nearSide(tile.Z, sketch.Reach(p))
	if !near {
		return domainHit{coset: coset}, true
	}

	inside := d.domain.Tile(coset).EqualUpToSign(tile.Matrix)
	beyond := d.domain.Across(coset, side)
	switch {
	case inside && d.domain.IsOuter(coset, side):
		return domainHit{coset: coset, onSide: true, side: side}, true
	case !inside && d.domain.Tile(beyond).EqualUpToSign(modular.Times(tile.Matrix, side.Letter())):
		return domainHit{coset: beyond, onSide: true, side: side.Opposite()}, true
	}
	return domainHit{coset: coset}, true
}

// nearSide returns the side of the standard triangle that is within reach of z, if any is.
func nearSide(z complex128, reach float64) (subgroup.Side, bool) {
	// The sinh of the distance to each side.
	gaps := []float64{
		subgroup.Right: (0.5 - real(z)) / imag(z),
		subgroup.Left:  (0.5 + real(z)) / imag(z),
		subgroup.Arc:   (plane.Norm(z) - 1) / (2 * imag(z)),
	}
	nearest := slices.Index(gaps, slices.Min(gaps)) // −1 where z is beyond floats

	// In a thin triangle the middle must stay free for choosing it.
	return subgroup.Side(nearest), nearest >= 0 && gaps[nearest] <= min(reach, 0.3/imag(z))
}
