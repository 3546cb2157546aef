package figure

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// plainText returns a file as UTF-8 with line feeds, if it is within the limits.
func plainText(data []byte) ([]byte, error) {
	if err := checkSize(data); err != nil {
		return nil, fmt.Errorf("the figure is %w", err)
	}

	data, _ = io.ReadAll(Decoded(bytes.NewReader(data))) // decoding replaces what it cannot read
	if !bytes.Contains(data, []byte("\n")) {
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}

	for n, line := range bytes.Split(data, []byte("\n")) {
		if !utf8.Valid(line) {
			return nil, fmt.Errorf("line %d is not UTF-8 text; save the file as UTF-8", n+1)
		}
	}
	if nesting(data) > maxNesting {
		return nil, fmt.Errorf("the nesting is deeper than the limit of %d", maxNesting)
	}
	return data, nil
}

// nesting returns how deep the lists and tables of a file go. A bracket in a string or a comment opens nothing.
func nesting(data []byte) (deepest int) {
	depth := 0
	for at := 0; at < len(data); at++ {
		switch data[at] {
		case '#', '"', '\'':
			at += textLength(data[at:]) - 1
		case '[', '{':
			depth++
		case ']', '}':
			depth = max(0, depth-1)
		}
		deepest = max(deepest, depth)
	}
	return deepest
}

// textLength returns the length of the comment or the string that data begins with.
func textLength(data []byte) int {
	opening := data[:1]
	if bytes.HasPrefix(data, []byte(`"""`)) || bytes.HasPrefix(data, []byte("'''")) {
		opening = data[:3]
	}
	isLong := len(opening) > 1

	for at := len(opening); at < len(data); at++ {
		switch {
		case data[at] == '\n' && !isLong:
			return at
		case data[at] == '\\' && data[0] == '"':
			at++
		case data[0] == '#' || !bytes.HasPrefix(data[at:], opening):
		case isLong: // it may end in quotes of its own
			return len(data) - len(bytes.TrimLeft(data[at:], string(data[:1])))
		default:
			return at + 1
		}
	}
	return len(data)
}

// Decoded returns text as UTF-8, if a byte-order mark says how it is encoded.
func Decoded(r io.Reader) io.Reader {
	return transform.NewReader(r, unicode.BOMOverride(encoding.Nop.NewDecoder()))
}

// checkSize refuses a file that passes the limits.
func checkSize(data []byte) error {
	if len(data) <= MaxBytes {
		return nil
	}

	size := 0
	for line := range bytes.Lines(data) {
		isCutShort := len(data) > maxWithFunctions && !bytes.HasSuffix(line, []byte("\n")) // by the reader
		if !isCutShort || len(line) > 2*MaxBytes {
			size += len(line) - longFormulaSize(line)
		}
	}

	switch {
	case size > MaxBytes:
		return errors.New("larger than the limit of 1 MB")
	case len(data) > maxWithFunctions:
		return errors.New("larger than the limit of 1 MB, and with its long formulas than that of 16 MB")
	}
	return nil
}

// longFormulaSize returns how much of a line is a long formula within its own limit, and so is not counted.
func longFormulaSize(line []byte) int {
	key, value, _ := bytes.Cut(line, []byte("="))
	if len(value) < longFormula || string(bytes.TrimSpace(key)) != "function" {
		return 0
	}

	quoted := string(bytes.TrimSpace(value))
	formula, err := strconv.Unquote(quoted)
	if strings.HasPrefix(quoted, "'") && strings.Index(quoted[1:], "'") == len(quoted)-2 {
		formula, err = strings.Trim(quoted, "'"), nil
	}

	if err != nil || len(formula) < longFormula || len(formula) > MaxBytes {
		return 0
	}
	return len(quoted)
}
