package read

import (
	"slices"
	"strconv"
	"strings"

	"horocycle/app/internal/notation/write"
)

// node is a piece of a syntax tree. The tree gives names no meaning, so it
// serves any vocabulary.
type node interface{ offset() int }

// position is where a node begins, or its operator stands, in the input.
type position int

func (p position) offset() int { return int(p) }

type (
	literal struct {
		position
		value write.Literal
	}

	name struct {
		position
		text string
	}

	call struct {
		position
		function string
		argument node
	}

	negation struct {
		position
		operand node
	}

	transposition struct {
		position
		operand node
	}

	power struct {
		position
		base, exponent node
	}

	// chain is a sum or a product, from left to right. It is flat so that only
	// nesting makes a tree deep.
	chain struct {
		position
		first node
		links []link
	}

	link struct {
		position
		operator string // one of + - * /
		operand  node

		implied bool // the * is not written

		// gap is before an operand that may begin a new entry: a factor without its *, or a term with a close sign.
		gap gap
	}

	// list is whatever stands in brackets, be it one thing, or the whole input.
	list struct {
		position
		opening string   // a bracket, "" for the whole input, overline, or matrixOpening
		rows    [][]node // parted by semicolons, and within them by commas
		parting position // of the first comma or semicolon
	}
)

// matrixOpening marks a list that a function has declared to be a matrix.
const matrixOpening = "matrix"

// simplest returns the one operand of a chain without links, and otherwise the chain.
func (c chain) simplest() node {
	if len(c.links) == 0 {
		return c.first
	}
	return c
}

func (c chain) operands() []node {
	operands := []node{c.first}
	for _, l := range c.links {
		operands = append(operands, l.operand)
	}
	return operands
}

func (l list) items() []node { return slices.Concat(l.rows...) }

// only returns the item of a list that has just one.
func (l list) only() (node, bool) {
	if len(l.rows) != 1 || len(l.rows[0]) != 1 {
		return nil, false
	}
	return l.rows[0][0], true
}

// unwrap takes off the brackets round a single thing.
func unwrap(n node) node {
	if l, isList := n.(list); isList {
		if item, isSingle := l.only(); isSingle {
			return unwrap(item)
		}
	}
	return n
}

// contains reports whether a node, or any beneath it, passes a test.
func contains(n node, test func(node) bool) bool {
	if test(n) {
		return true
	}
	return slices.ContainsFunc(children(n), func(child node) bool { return contains(child, test) })
}

func children(n node) []node {
	switch n := n.(type) {
	case call:
		return []node{n.argument}
	case negation:
		return []node{n.operand}
	case transposition:
		return []node{n.operand}
	case power:
		return []node{n.base, n.exponent}
	case chain:
		return n.operands()
	case list:
		return n.items()
	case form:
		return []node{n.argument}
	}
	return nil
}

func isName(n node, text string) bool {
	named, ok := n.(name)
	return ok && named.text == text
}

// smallInteger returns a whole number of up to 18 digits that is written out.
func smallInteger(n node) (int, bool) {
	const mostDigits = 18

	switch n := unwrap(n).(type) {
	case negation:
		size, ok := smallInteger(n.operand)
		return -size, ok
	case literal:
		if n.value.Exponent >= 0 && len(n.value.Digits)+n.value.Exponent <= mostDigits {
			size, _ := strconv.Atoi("0" + n.value.Digits + strings.Repeat("0", n.value.Exponent))
			return size, true
		}
	}
	return 0, false
}

// The functions below make the nodes that other systems' spellings stand for.

func whole(at position, n int) node {
	if n < 0 {
		return negation{position: at, operand: whole(at, -n)}
	}
	return literal{position: at, value: write.NewLiteral(strconv.Itoa(n), 0)}
}

func combine(at position, left node, operator string, right node) node {
	return chain{position: at, first: left, links: []link{{position: at, operator: operator, operand: right}}}
}

// enclosed puts a node in parentheses.
func enclosed(n node) list {
	return list{position: position(n.offset()), opening: "(", rows: [][]node{{n}}}
}
