package topic

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"runtime"
	"strconv"
	"unicode/utf8"

	"horocycle/app/internal/notation/write"
)

// Write writes what [Answer.Format] returns. Of plain text and JSON it holds only a few items of a list at a time.
func (a *Answer) Write(w io.Writer, d write.Dialect) error {
	const bufferBytes = 1 << 16

	var pieces iter.Seq[string]
	switch d {
	case write.JSON:
		pieces = a.jsonPieces
	case write.Plain:
		pieces = a.plainPieces
	default:
		_, err := io.WriteString(w, a.Format(d))
		return err
	}

	out := bufio.NewWriterSize(w, bufferBytes)
	for piece := range pieces {
		if _, err := out.WriteString(piece); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (a *Answer) jsonPieces(yield func(string) bool) {
	if !yield("{") {
		return
	}

	for k, f := range a.FactsFor(JSON) {
		if !yield(comma(k)+write.Quote(f.Key)+":") || !yieldJSON(f.Value, yield) {
			return
		}
	}
	yield("}")
}

func yieldJSON(v write.Value, yield func(string) bool) bool {
	list, isList := v.(write.List)
	if !isList {
		return yield(v.Format(write.JSON))
	}

	if !yield("[") {
		return false
	}
	for k, item := range formatted(list, write.JSON) {
		if !yield(comma(k)) || !yield(item) {
			return false
		}
	}
	return yield("]")
}

// formatted yields the items of a list as text. Those of a long list are made in order, and written on all cores.
func formatted(list write.List, d write.Dialect) iter.Seq2[int, string] {
	const batch = 128

	return func(yield func(int, string) bool) {
		for first := 0; first < list.Len; first += batch {
			values := make([]write.Value, min(batch, list.Len-first))
			for k := range values {
				values[k] = list.Item(first + k)
			}

			workers := 1
			if list.Len > batch {
				workers = runtime.GOMAXPROCS(0)
			}
			for k, text := range formatAll(values, d, workers) {
				if !yield(first+k, text) {
					return
				}
			}
		}
	}
}

// formatAll shares values out among workers. A panic of theirs becomes the caller's.
func formatAll(values []write.Value, d write.Dialect, workers int) []string {
	texts := make([]string, len(values))
	done := make(chan any, workers)
	for first := range workers {
		go func() {
			defer func() { done <- recover() }()
			for k := first; k < len(values); k += workers {
				texts[k] = values[k].Format(d)
			}
		}()
	}

	for range workers {
		if failure := <-done; failure != nil {
			panic(failure)
		}
	}
	return texts
}

// comma returns what stands before the k'th item.
func comma(k int) string {
	if k == 0 {
		return ""
	}
	return ","
}

func (a *Answer) plainPieces(yield func(string) bool) {
	separator := ""
	for _, lines := range []iter.Seq2[string, string]{a.plainFacts, a.plainSteps} {
		for margin, text := range lines {
			if !yield(separator+margin) || !yield(text) {
				return
			}
			separator = "\n"
		}
	}
}

// plainFacts yields each line of the facts as its margin and its text.
func (a *Answer) plainFacts(yield func(margin, text string) bool) {
	facts := a.FactsFor(Text)
	width := 0
	for _, f := range facts {
		width = max(width, utf8.RuneCountInString(f.Label))
	}

	for _, f := range facts {
		label := f.Label
		for _, line := range formatted(plainLines(f.Value), write.Plain) {
			if !yield(fmt.Sprintf("%-*s  ", width, label), line) {
				return
			}
			label = ""
		}
	}
}

// plainLines gives a long list of long things a line for each.
func plainLines(v write.Value) write.List {
	const longLine, longItem = 80, 12

	oneLine := func(v write.Value) write.List { return write.List{Len: 1, Item: func(int) write.Value { return v }} }
	list, isList := v.(write.List)
	if !isList {
		return oneLine(v)
	}

	var items []write.Text
	length := 0 // with a comma and a space, or a bracket, for each item
	for k := range list.Len {
		items = append(items, write.Text(list.Item(k).Format(write.Plain)))
		length += len(items[k]) + 2
		if length > max(longLine, longItem*list.Len) {
			return list
		}
	}
	return oneLine(write.ListOf(items, func(item write.Text) write.Value { return item }))
}

// plainSteps is plainFacts for the steps.
func (a *Answer) plainSteps(yield func(margin, text string) bool) {
	if a.Steps == 0 || a.Step == nil || !yield("", "Steps") {
		return
	}

	listed := a.Steps - a.UnprintedSteps
	width := len(strconv.Itoa(listed))
	for k, step := range formatted(write.List{Len: listed, Item: a.Step}, write.Plain) {
		if !yield(fmt.Sprintf("  %*d. ", width, k+1), step) {
			return
		}
	}
}
