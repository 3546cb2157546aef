package topic

import (
	"errors"
	"testing"

	"horocycle/app/internal/notation/write"
)

func counting(n int) write.List {
	return write.List{Len: n, Item: func(k int) write.Value { return write.Count(k) }}
}

func TestLongListsAreWrittenInOrder(t *testing.T) {
	for _, n := range []int{0, 1, 128, 129, 1000} {
		answer := Answer{Facts: []Fact{Result("list", "List", counting(n)), Truncated(false)}}
		whole := write.Record{{Key: "list", Value: counting(n)}, {Key: "truncated", Value: write.Truth(false)}}
		if got := answer.Format(write.JSON); got != whole.Format(write.JSON) {
			t.Errorf("%d items: %.100s", n, got)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestWritingEndsAtTheFirstFailure(t *testing.T) {
	const endless = 1 << 30

	answer := Answer{Facts: []Fact{Data("steps", counting(endless))}, Steps: endless, Step: counting(endless).Item}
	for _, d := range []write.Dialect{write.Plain, write.JSON} {
		if err := answer.Write(fullDisk{}, d); !errors.Is(err, errFull) {
			t.Errorf("dialect %v: got %v", d, err)
		}
	}
}
