package groups

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/internal/background"
)

// The keys under which a subgroup is cached: its cosets, its first domain, and that after some moves.
type (
	cosetsKey struct{ name string }
	domainKey struct{ cosets *subgroup.Group }
	movedKey  struct {
		first *subgroup.Domain
		moves string // each followed by a space
	}
)

// subgroupOf works out the question's subgroup.
func subgroupOf(ctx context.Context, q topic.Question) (read.Subgroup, error) {
	group, err := topic.Remember(q.Cache, cosetsKey{q.Named.String()}, func() (read.Subgroup, error) {
		return q.Named.Subgroup(ctx)
	})
	return group, topic.Blame(topic.GroupKey, err)
}

// domainOf returns the domain of the question's subgroup, after its moves.
func domainOf(ctx context.Context, q topic.Question, cosets *subgroup.Group) (*subgroup.Domain, error) {
	first, err := topic.Remember(q.Cache, domainKey{cosets}, func() (*subgroup.Domain, error) {
		return background.Wait(ctx, cosets.Domain)
	})
	if err != nil {
		return nil, err
	}

	moves := strings.Fields(strings.ReplaceAll(q.Moves, ",", " "))
	key := movedKey{first: first, moves: strings.Join(moves, " ") + " "}
	return topic.Remember(q.Cache, key, func() (*subgroup.Domain, error) {
		// A click adds one move to those that were made before.
		before, moved, ok := topic.Last[movedKey, *subgroup.Domain](q.Cache)
		if ok && before.first == first && strings.HasPrefix(key.moves, before.moves) {
			return afterMoves(ctx, moved, strings.Fields(key.moves[len(before.moves):]))
		}
		return afterMoves(ctx, first, moves)
	})
}

var (
	sideNames   = []string{subgroup.Right: "T", subgroup.Left: "T^-1", subgroup.Arc: "S"}
	movePattern = regexp.MustCompile(`^(\d{1,6}):?(T|T\^-1|S)$`)
)

// moveText names the move of a triangle across a side. People count cosets from 1.
func moveText(coset int, side subgroup.Side) string {
	return fmt.Sprintf("%d:%s", coset+1, sideNames[side])
}

func afterMoves(ctx context.Context, d *subgroup.Domain, moves []string) (*subgroup.Domain, error) {
	for _, move := range moves {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		moved, err := afterMove(d, move)
		if err != nil {
			return nil, topic.Blame(topic.MovesKey, read.Refuse(move, err.Error()))
		}
		d = moved
	}
	return d, nil
}

func afterMove(d *subgroup.Domain, move string) (*subgroup.Domain, error) {
	match := movePattern.FindStringSubmatch(move)
	if match == nil {
		return nil, errors.New("a move is a coset's number and a side, such as 3:S, 3:T or 3:T^-1")
	}

	number, _ := strconv.Atoi(match[1]) // it has at most six digits
	if number < 1 || number > d.Index() {
		return nil, fmt.Errorf("the cosets are numbered from 1 to %d", d.Index())
	}
	return d.Moved(number-1, subgroup.Side(slices.Index(sideNames, match[2])))
}
