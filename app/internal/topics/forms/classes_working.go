package forms

import (
	"cmp"
	"context"
	"math/big"

	"horocycle/algorithms/classes"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

// listKind says what is listed for a trace.
type listKind string

const (
	classesList    listKind = "classes"
	wordsList      listKind = "words"
	candidatesList listKind = "candidates"
)

const usualWorking = 10_000 // words or candidates

// listWorking lists what Fine's or Kulkarni's method goes through on its way to the classes.
func listWorking(ctx context.Context, q topic.Question, trace int) (classList, error) {
	if trace < 3 {
		return classList{}, classesTrace.Refuse(q, "words and candidates are listed for a trace from 3 up")
	}

	limit, err := classesLimit.ReadOr(ctx, q, usualWorking)
	if err != nil {
		return classList{}, err
	}

	list := classList{group: q.Group, trace: trace, top: float64(trace)}
	if classesListed.Chosen(q) == wordsList {
		list.found, list.complete, err = classes.StandardWords(ctx, trace, limit)
		return list, err
	}

	list.candidates, list.complete, err = classes.Candidates(ctx, trace, limit)
	for _, candidate := range list.candidates {
		list.found = append(list.found, candidate.Class)
	}
	return list, err
}

// showWorking gives an answer the list of words or of candidates in place of the classes.
// The chosen row of its table is the first that is kept.
func showWorking(answer *topic.Answer, q topic.Question, list classList) *topic.Table {
	kind := classesListed.Chosen(q)
	table, isKept := wordsTable(list)
	if kind == candidatesList {
		table, isKept = candidatesTable(list)
	}

	kept := 0
	for k := list.size() - 1; k >= 0; k-- {
		if isKept(k) {
			kept++
			table.Chosen = k
		}
	}

	label := "Classes"
	if !list.complete {
		label = "Classes among them"
	}

	answer.Add(
		topic.Result("listed", table.Title, write.Count(list.size())),
		topic.Result("count", label, write.Count(kept)))
	if !list.complete {
		answer.Add(shared.ListStops(list.size()))
	}

	all := topic.Result(string(kind), "Each of them", write.List{Len: list.size(), Item: table.Item})
	answer.Add(topic.Truncated(!list.complete), all.For(topic.Everyone&^topic.Window))
	return table
}

// wordsTable is Fine's table of standard words, of which those with the trace are kept.
func wordsTable(list classList) (table *topic.Table, isKept func(row int) bool) {
	length := func(k int) (blocks int) {
		for _, run := range list.found[k].Runs {
			blocks += int(run.Count)
		}
		return blocks
	}
	trace := func(k int) int { return int(list.found[k].Trace) }
	isKept = func(k int) bool { return trace(k) == list.trace }

	fields := []field{
		{"blocks", "blocks", 0.36, func(k int) write.Value { return blockLengths(list.found[k].Runs) }},
		{"word", "word", 0, func(k int) write.Value { return blockWord(list.found[k].Runs) }},
		{"block_length", "length", 0.22, func(k int) write.Value { return write.Count(length(k)) }},
		{"trace", "trace", 0.22, func(k int) write.Value { return write.Count(trace(k)) }},
		{"matrix", "matrix", 0, func(k int) write.Value { return show.Matrix(list.row(k).matrix) }},
		{"fine_form", "Fine's form", 0, func(k int) write.Value { return show.Form(finesForm(list.row(k).form())) }},
		{"kept", "kept", 0.2, func(k int) write.Value { return write.Truth(isKept(k)) }},
	}

	table = tableOf("Standard words", list.size(), fields)
	table.Columns[2].Compare = func(a, b int) int { return cmp.Compare(length(a), length(b)) }
	table.Columns[3].Compare = func(a, b int) int { return cmp.Compare(trace(a), trace(b)) }
	return table, isKept
}

// finesForm returns Fine's form [b, d−a, −c] of a matrix, from ours.
func finesForm(f quadform.Form) quadform.Form {
	return quadform.Form{A: f.C.Neg(), B: f.B, C: f.A.Neg()}
}

// candidatesTable is Kulkarni's matrices, of which those with a standard word are kept.
func candidatesTable(list classList) (table *topic.Table, isKept func(row int) bool) {
	isKept = func(k int) bool { return list.candidates[k].IsStandard() }

	fields := []field{
		{"matrix", "matrix", 0.45, func(k int) write.Value { return show.Matrix(list.row(k).matrix) }},
		{"word", "word", 0, func(k int) write.Value { return blockWord(list.candidates[k].Word) }},
		{"class", "class", 0.35, func(k int) write.Value { return blockLengths(list.found[k].Runs) }},
		{"kept", "kept", 0.2, func(k int) write.Value { return write.Truth(isKept(k)) }},
	}
	return tableOf("Candidates", list.size(), fields), isKept
}

// field is a column of a table that is also a member of its rows' records.
type field struct {
	key, title string
	share      float32
	cell       func(row int) write.Value
}

func tableOf(title string, rows int, fields []field) *topic.Table {
	table := &topic.Table{Title: title, Rows: rows}
	for _, f := range fields {
		table.Columns = append(table.Columns, topic.Column{Title: f.title, Share: f.share, Cell: f.cell})
	}

	table.Item = func(row int) write.Value {
		record := make(write.Record, len(fields))
		for k, f := range fields {
			record[k] = write.Member{Key: f.key, Before: " " + f.title, Value: f.cell(row)}
		}
		record[0].Before = ""
		return record
	}
	return table
}

func blockLengths(runs []classes.Run) write.Value {
	return write.ListOf(runs, func(run classes.Run) write.Value { return write.Count(run.Count) })
}

// blockWord is a word in Fine's blocks xy and xy².
type blockWord []classes.Run

// Format implements [write.Value]. Programs have no x and y, and are given the text.
func (w blockWord) Format(d write.Dialect) string {
	word := make(write.Indexed, len(w))
	for k, run := range w {
		block := write.Indexed{{Name: "x", Power: big.NewInt(1)}, {Name: "y", Power: big.NewInt(int64(run.K))}}
		word[k] = write.IndexedLetter{Product: block, Power: big.NewInt(int64(run.Count))}
	}

	if d == write.GP || d == write.Sage {
		return write.Text(word.Format(write.Plain)).Format(d)
	}
	return word.Format(d)
}
