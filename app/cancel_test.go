package app

import (
	"context"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/cli"
)

// How long work runs on once its context has ended, as after Esc: the worst over several moments of a long command.
func BenchmarkCancelling(b *testing.B) {
	b.Chdir(b.TempDir())

	for _, command := range []string{
		"reduce phi+1e-19999i",
		"reduce phi+1e-3000i --group hecke(97)",
		"cf pi --terms 100000 --group hecke(5)",
		"subgroup gamma0(199999) --json",
		"polygon 0.1+2i --group gamma0(199999)",
		"classes --trace 1000000 --json",
		"classgroup -1000000000000",
		"classgroup 10000000000000",
		"eval j (1+sqrt(-9999))/2",
		"eval E100 0.1+1.3i --digits 10000",
		"render level-11 --size 6000x6000 --samples 8 -o a.png",
		"render sphere-j --size 6000x6000 --samples 8 -o a.png",
		"render ford-disks --set extent.denominator=1000 -o a.svg",
		"render reduction --size 4000x3000 -o a.gif",
	} {
		b.Run(command, func(b *testing.B) {
			var worst time.Duration
			for b.Loop() {
				for wait := 20 * time.Millisecond; wait < 2*time.Second; wait = wait * 5 / 2 {
					worst = max(worst, runsOn(b, command, wait))
				}
			}

			b.ReportMetric(0, "ns/op")
			b.ReportMetric(1000*worst.Seconds(), "ms-late")
		})
	}
}

// untilDone takes output while a context lasts. Only a command prints, and Ctrl+C then ends the whole program.
type untilDone struct{ context.Context }

func (u untilDone) Write(p []byte) (int, error) { return len(p), u.Err() }

// runsOn cancels a command after a wait, and returns how much later it ends. That is negative if it ended before.
func runsOn(b *testing.B, command string, wait time.Duration) time.Duration {
	ctx, cancel := context.WithTimeout(b.Context(), wait)
	defer cancel()

	var complaint strings.Builder
	code := cli.Run(ctx, strings.Fields(command), cli.World{Out: untilDone{ctx}, Err: &complaint})
	if code != 0 && ctx.Err() == nil {
		b.Fatal(complaint.String())
	}

	deadline, _ := ctx.Deadline()
	return time.Since(deadline)
}
