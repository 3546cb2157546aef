package groups

import (
	"context"

	"horocycle/algorithms/exact"
	"horocycle/app/internal/topic"
)

// DomainTiles returns the triangles of a subgroup's domain that may be seen, as members of the modular group.
func DomainTiles(ctx context.Context, q topic.Question, now topic.Moment) ([]exact.Matrix, error) {
	group, err := subgroupOf(ctx, q)
	if err != nil {
		return nil, err
	}

	if asksForPolygon(q) {
		return newSpecialPolygon(q, group).vertices(now), nil
	}

	domain, err := domainOf(ctx, q, group.Cosets)
	if err != nil {
		return nil, err
	}

	tiles := []exact.Matrix{domain.Tile(domain.Order()[0])} // so that a view which misses the domain names no others
	for t := range visibleTriangles(domain, now) {
		tiles = append(tiles, domain.Tile(t.coset))
	}
	return tiles, nil
}
