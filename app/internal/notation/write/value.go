// Package write turns values into text, for people and for other programs. Each kind of value has a type here, which
// writes it in every [Dialect].
package write

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// Value is anything that can be written in every dialect.
type Value interface{ Format(Dialect) string }

// Infinity is the point ∞.
type Infinity struct{}

// Format implements [Value].
func (Infinity) Format(d Dialect) string {
	if d == JSON {
		return Quote(infinitySymbol.gp)
	}
	return infinitySymbol.in(d)
}

// Count is a count or an index.
type Count int

// Format implements [Value].
func (n Count) Format(Dialect) string { return strconv.Itoa(int(n)) }

// BigCount is a count of any size.
type BigCount struct{ *big.Int }

// Format implements [Value].
func (n BigCount) Format(d Dialect) string { return digits(n.String(), d) }

// Thousands writes n with commas between its thousands.
func Thousands(n int) string {
	if n > -1000 && n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", Thousands(n/1000), max(n, -n)%1000)
}

// Truth is a yes or a no.
type Truth bool

var (
	yesSymbol     = spelling{plain: "yes", tex: `\text{yes}`, gp: "1", sage: "True"}
	noSymbol      = spelling{plain: "no", tex: `\text{no}`, gp: "0", sage: "False"}
	nothingSymbol = spelling{plain: "none", tex: `\text{none}`, gp: "[]", sage: "None"}
)

// Format implements [Value].
func (t Truth) Format(d Dialect) string {
	if d == JSON {
		return strconv.FormatBool(bool(t))
	}
	if t {
		return yesSymbol.in(d)
	}
	return noSymbol.in(d)
}

// Nothing is a value that does not exist.
type Nothing struct{}

// Format implements [Value].
func (Nothing) Format(d Dialect) string {
	if d == JSON {
		return "null"
	}
	return nothingSymbol.in(d)
}

// Text is words, and never markup.
type Text string

var (
	inString  = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)
	inDisplay = strings.NewReplacer(`\`, `\\`, "{", `\{`, "}", `\}`, "$", `\$`, "~", `\textasciitilde{}`)
)

// Format implements [Value].
func (t Text) Format(d Dialect) string {
	switch d {
	case Plain:
		return string(t)
	case LaTeX:
		return textInMath(string(t))
	case Display: // word by word, so that lines can break
		return `\text{` + strings.Join(strings.Fields(inDisplay.Replace(string(t))), `}\ \text{`) + "}"
	}
	return `"` + inString.Replace(strings.Map(printable, string(t))) + `"`
}

// printable gives a space for a control character, which no string of JSON may hold. A line end has its escape.
func printable(r rune) rune {
	if r < ' ' && r != '\n' {
		return ' '
	}
	return r
}

// Quote returns text as a JSON string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always has an encoding
	return string(quoted)
}

// Excerpt quotes an input for a message, without its middle if it is long.
func Excerpt(text string) string { return strconv.Quote(Elided(text)) }

// Elided returns a text without its middle if it is long.
func Elided(text string) string {
	const kept = 24
	return elide(text, kept)
}
