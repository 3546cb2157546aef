//go:build linux

package app

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

var stress = flag.Bool("stress", false, "run the built program at its limits, and interrupt it")

// The caps on one run. Times are the processor's, so a busy machine changes nothing.
const (
	memoryCap  = 3 << 30
	answerCap  = 120 * time.Second
	refusalCap = 5 * time.Second
	wallCap    = 15 * time.Minute // for a run that waits, and so uses no processor
)

// limit is a command with a number in it.
type limit struct {
	name         string
	below, above int
	words        string // of the refusal

	command string             // split at spaces, where # stands for the number
	text    func(n int) string // if not nil, it stands there instead, and is also in the file "in"
}

func repeated(before, each, after string) func(int) string {
	return func(n int) string { return before + strings.Repeat(each, n) + after }
}

func padded(start string) func(int) string {
	return func(n int) string { return start + strings.Repeat(" ", n-len(start)) }
}

// distinctCurves adds up newforms of the level 11, each at its own argument.
func distinctCurves(n int) string {
	terms := make([]string, n)
	for k := range terms {
		terms[k] = fmt.Sprintf("curve(0,-1,1,-10,-20)(%dz)", k+1)
	}
	return strings.Join(terms, "+")
}

// curveOfLevel knows two levels, which are from PARI's ellglobalred.
func curveOfLevel(n int) string {
	return map[int]string{9999: "curve(0,0,1,-15,-21)", 10045: "curve(0,0,1,-7,5)"}[n]
}

// longFormulas is a lesson with n formulas of nearly a megabyte.
func longFormulas(n int) string {
	page := "[[pages]]\nfunction = '[1" + strings.Repeat(",100000000", 104_000) + "]'\n"
	return "version = 1\n" + strings.Repeat(page, n)
}

const (
	megabyte = 1 << 20
	draw     = " -o a.png --size 600x400"
)

var limits = []limit{
	{"digits of a value", 10_000, 10_001, "10,000", "eval j 0.1+1.3i --digits #", nil},
	{"digits of a Hecke group's J", 200, 201, "200", "eval J 0.1+1.3i --group hecke(24) --digits #", nil},
	{"weight of an Eisenstein series", 100, 102, "100", "eval E# 0.1+1.3i" + draw, nil},
	{"weight of a newform", 12, 102, "100", "eval newform(1,#,[1,-24,252,-1472,4830,-6048,-16744,84480]) i", nil},
	{"level of a curve", 9999, 10045, "10000", "eval # 0.1+0.01i" + draw, curveOfLevel},
	{"newforms in a formula", 16, 17, "16", "eval # i" + draw, distinctCurves},
	{"parts of a formula", 9_998, 9_999, "20,000", "eval --series in i", repeated("j", "+j", "")},
	{"coefficients", 499_999, 500_000, "500,000", "eval --series in i" + draw, repeated("[1", ",1", "]")},
	{"exponent of a series", 100_000_000, 100_000_002, "100,000,000", "eval q^#+O(q^100000500) i", nil},
	{"size of a series file", megabyte, megabyte + 1, "1 MB", "eval --series in i", padded("[1,2,3]")},
	{"size of a line", megabyte - 1, megabyte + 1, "1 MB", "reduce --from in", padded("i")},
	{"size of a lesson", 16, 17, "16 MB", "render in --page 1" + draw, longFormulas},
	{"inexact products", 5, 6, "5 products", "power # 1/2", repeated("[pi,1;1,e]", "*[pi,1;1,e]", "")},
	{"bits of a period", 10, 11, "100,000", "conjugacy # --json", repeated("period 1,1", ",2^9990", "")},
	{"negative discriminant", 1_000_000_000_000, 1_000_000_000_003, "10^12", "classgroup -#" + draw, nil},
	{"positive discriminant", 10_000_000_000_000, 10_000_000_000_001, "10^13", "classgroup #" + draw, nil},
	{"class polynomial", 9_999, 0, "", "eval j (1+sqrt(-#))/2 --json", nil},
	{"modulus", 200_000, 200_001, "200,000", "subgroup mod(#,[1,1;0,1],[0,-1;1,0])", nil},
	{"trace of a free pair", 100_000, 100_001, "100,000", "classes --trace 5 --free-with #", nil},
	{"trace for Fine's method", 100_000, 100_001, "100,000", "classes --method fine --trace #", nil},
	{"geodesics in space", 100, 101, "100", "halfspace j --geodesics #" + draw, repeated("", "-1,1+i;", "")},
	{"panels", 26, 27, "26", "render in" + draw, repeated("version = 1\n", "[[panels]]\ngroup = 'hecke(5)'\n", "")},
	{"times", 25, 26, "26", "render reduction --set layout.times=#" + draw, repeated("[0", ",1", "]")},
	{"columns", 26, 27, "26", "render ford-disks gamma0-11 --columns #" + draw, nil},
	{"caption", 500, 501, "500", "render ford-disks gamma0-11 --caption #" + draw, repeated("", "x", "")},
	{"denominator", 1000, 1001, "1000", "render ford-disks --set extent.denominator=#" + draw, nil},
	{"depth", 40, 41, "40", "render ford-disks --set extent.depth=# -o a.svg", nil},
	{"shape of a view", 999, 1001, "1000", "render in" + draw, func(n int) string {
		return fmt.Sprintf("version = 1\nview = {left = 0, right = %d, top = 1}", n)
	}},
	{"frames a second in a GIF", 50, 51, "50", "render reduction -o a.gif --size 60x40 --fps #", nil},
}

func buildForStress(t *testing.T) (program string) {
	if !*stress {
		t.Skip("make stress runs this")
	}

	program = filepath.Join(t.TempDir(), "horocycle")
	build := exec.Command("go", "build", "-tags", "nogui", "-o", program, "..")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return program
}

// try runs the command with a number, under the caps, and returns its exit code and its complaint.
func (l limit) try(t *testing.T, program string, n int, timeCap time.Duration) (code int, complaint string) {
	folder, text := t.TempDir(), fmt.Sprint(n)
	if l.text != nil {
		text = l.text(n)
	}
	if err := os.WriteFile(filepath.Join(folder, "in"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}

	capped := fmt.Sprintf(`ulimit -d %d && ulimit -t %.0f && exec "$0" "$@"`, memoryCap>>10, timeCap.Seconds())
	args := []string{"-c", capped, program}
	for word := range strings.FieldsSeq(l.command) {
		args = append(args, strings.ReplaceAll(word, "#", text))
	}

	ctx, cancel := context.WithTimeout(t.Context(), wallCap)
	defer cancel()

	var errors strings.Builder
	cmd := exec.CommandContext(ctx, "sh", args...)
	cmd.Dir, cmd.Stderr = folder, &errors
	err := cmd.Run()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}

	state := cmd.ProcessState
	t.Logf("%d took %.1f s", n, (state.UserTime() + state.SystemTime()).Seconds())
	return state.ExitCode(), cmp.Or(errors.String(), state.String())
}

func TestEachLimitIsReachedAndHeld(t *testing.T) {
	program := buildForStress(t)

	for _, l := range limits {
		t.Run(l.name, func(t *testing.T) {
			if code, complaint := l.try(t, program, l.below, answerCap); code != 0 {
				t.Errorf("%d has no answer: %.400s", l.below, complaint)
			}
			if l.words == "" { // beyond this limit the answer only has fewer facts
				return
			}

			// A crash of Go's runtime has the code 2 as well.
			code, complaint := l.try(t, program, l.above, refusalCap)
			named := strings.HasPrefix(complaint, "horocycle: ") && strings.Contains(complaint, "limit")
			if code != 2 || !named || !strings.Contains(complaint, l.words) {
				t.Errorf("%d gives the code %d: %.400s", l.above, code, complaint)
			}
		})
	}
}

func TestAnInterruptLeavesNoFile(t *testing.T) {
	program := buildForStress(t)
	for _, command := range []string{
		"reduce --from -",
		"subgroup gamma0(199999) --json",
		"polygon 0.1+2i --group gamma0(199999) -o a.svg",
		"classes --trace 99999 --method fine --csv a.csv",
		"render sphere-j --size 8000x8000 --samples 8 -o a.png",
		"render level-11 --size 6000x6000 --samples 8 -o a.pdf",
		"render level-11 --size 6000x6000 --samples 8 -o a.tikz",
		"render reduction --size 4000x3000 -o a.gif",
		"render reduction --size 4000x3000 -o a.mp4",
		"render reduction --size 320x200 --frames 10000 -o a-%d.png",
	} {
		folder := t.TempDir()
		code := interrupt(t, folder, program, strings.Fields(command))
		if left, _ := os.ReadDir(folder); code != 1 || len(left) > 0 {
			t.Errorf("%s gave the code %d, and left %v", command, code, left)
		}
	}
}

// interrupt lets a command work for a second, or answer one line of its input, and returns its exit code after Ctrl+C.
func interrupt(t *testing.T, folder, program string, args []string) int {
	ctx, pressed := context.WithTimeout(t.Context(), wallCap)
	defer pressed()

	printed := filepath.Join(t.TempDir(), "out")
	out, err := os.Create(printed)
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()

	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir, cmd.Env, cmd.Stdout = folder, append(os.Environ(), "TMPDIR="+folder), out
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	cmd.WaitDelay = 10 * time.Second // far more than is needed, for a busy machine

	in, err := cmd.StdinPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatalf("%s does not start: %v", args, err)
	}
	fmt.Fprintln(in, "2i")

	for ctx.Err() == nil && isStarting(cmd.Process.Pid) {
		if info, err := out.Stat(); err != nil || info.Size() > 0 {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}

	pressed()
	_ = cmd.Wait() // the code tells
	return cmd.ProcessState.ExitCode()
}

// isStarting reports whether a process lives, and has had less than a second of the processor.
func isStarting(pid int) bool {
	const state, userTicks, ticksInSecond = 2, 13, 100

	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	if err != nil {
		return false
	}

	fields := strings.Fields(string(stat))
	ticks, _ := strconv.Atoi(fields[userTicks])
	return fields[state] != "Z" && ticks < ticksInSecond
}
