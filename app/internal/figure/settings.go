package figure

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// setting is a key and its value as they stand in a file. A bare number keeps
// its own digits, so that it is read exactly.
type setting struct {
	name, text string // an array of tables is numbered, as in marks.2.kind
	line       int
	strayTable bool // the name stands over a table, and is no table's
}

// settingsReader flattens TOML into settings, so that every way to write a table means the same.
type settingsReader struct {
	parser   unstable.Parser
	lineEnds []int          // the offsets of the line feeds
	counts   map[string]int // how many tables each array has so far
	settings []setting
	doubts   []doubtfulString
}

// readSettings returns the settings of a file, and notes on how they were read.
func readSettings(data []byte) (settings []setting, notes []string, err error) {
	data, err = plainText(data)
	if err != nil {
		return nil, nil, err
	}

	r := settingsReader{counts: map[string]int{}}
	for at, c := range data {
		if c == '\n' {
			r.lineEnds = append(r.lineEnds, at)
		}
	}
	if err := r.read(data); err != nil {
		return nil, nil, err
	}

	notes, err = checkLaTeX(r.settings, r.doubts)
	return r.settings, notes, err
}

func (r *settingsReader) read(data []byte) error {
	table := ""
	for r.parser.Reset(data); r.parser.NextExpression(); {
		var err error
		if node := r.parser.Expression(); node.Kind == unstable.KeyValue {
			err = r.pair(table, node)
		} else {
			table, err = r.header(node)
		}
		if err != nil {
			return err
		}
	}

	if fault, ok := errors.AsType[*unstable.ParserError](r.parser.Error()); ok {
		return r.explain(data, fault)
	}
	return r.parser.Error()
}

// explain words a fault of syntax.
func (r *settingsReader) explain(data []byte, fault *unstable.ParserError) error {
	lines := bytes.Split(data, []byte("\n"))
	n := len(lines)
	if len(fault.Highlight) > 0 {
		n = r.line(r.parser.Range(fault.Highlight))
	}

	if advice := brokenByLaTeX(string(lines[n-1])); advice != "" {
		return fmt.Errorf("line %d: %s", n, advice)
	}
	return fmt.Errorf("line %d is not TOML (%s): %s", n, likelyCause(lines[n-1]), fault.Message)
}

// likelyCause names what a word processor or a web page has done to a line, or else the usual slips.
func likelyCause(line []byte) string {
	switch {
	case bytes.ContainsAny(line, "“”„‘’"):
		return "it has curly quotes, where straight ones are needed"
	case bytes.ContainsAny(line, "\u00a0\u202f\u200b"):
		return "it has a non-breaking or invisible space, where a plain one is needed"
	case bytes.HasPrefix(line, []byte("```")):
		return "take out the lines with ```"
	case bytes.ContainsRune(line, '\\'):
		return `LaTeX goes in single quotes, as in '\rho'`
	}
	return "text goes in straight quotes, and decimals take a point"
}

// line returns the number of the line on which a range begins.
func (r *settingsReader) line(raw unstable.Range) int {
	before, _ := slices.BinarySearch(r.lineEnds, int(raw.Offset))
	return before + 1
}

// dotted returns the key of a pair or a header, in lower case.
func (r *settingsReader) dotted(node *unstable.Node) (name string, line int) {
	var parts []string
	for key := node.Key(); key.Next(); {
		parts = append(parts, strings.ToLower(string(key.Node().Data)))
		line = r.line(key.Node().Raw)
	}
	return strings.Join(parts, "."), line
}

func (r *settingsReader) add(s setting) error {
	if len(r.settings) == mostSettings {
		return fmt.Errorf("there are more keys than the limit of %d", mostSettings)
	}
	r.settings = append(r.settings, s)
	return nil
}

// header reads [name] or [[name]], and returns the name with the number of each array's last table.
func (r *settingsReader) header(node *unstable.Node) (table string, err error) {
	name, line := r.dotted(node)
	parts := strings.Split(name, ".")
	for k, part := range parts {
		table = strings.TrimPrefix(table+"."+part, ".")
		if node.Kind == unstable.ArrayTable && k == len(parts)-1 {
			r.counts[table]++
		}
		if r.counts[table] > 0 {
			table += "." + strconv.Itoa(r.counts[table])
		}
	}

	if node.Kind == unstable.ArrayTable {
		err = r.beginPanel(name, table, line)
	}
	return table, cmp.Or(err, r.checkTable(name, line))
}

// beginPanel keeps the heading of a table in an array, if that is of panels: one without keys is still a panel.
func (r *settingsReader) beginPanel(array, table string, line int) error {
	if withinPanel(array) != "panels" {
		return nil
	}
	return r.add(setting{name: table + ".", line: line})
}

// checkTable keeps a name that is no table's, to be refused in its turn.
func (r *settingsReader) checkTable(name string, line int) error {
	if isTable(name) {
		return nil
	}
	return r.add(setting{name: name, line: line, strayTable: true})
}

var pagePrefix = regexp.MustCompile(`^pages\.(\d+\.)?`)

// withinPage returns a name as it would be in a figure file.
func withinPage(name string) string { return name[len(pagePrefix.FindString(name)):] }

var anyPanelPrefix = regexp.MustCompile(`^panels\.(\d+\.)?`)

// withinPanel returns a name as it would be in the file of a figure without panels.
func withinPanel(name string) string { return anyPanelPrefix.ReplaceAllString(withinPage(name), "") }

func isTable(name string) bool { return name == "pages" || slices.Contains(tables, withinPanel(name)) }

// pair reads key = value.
func (r *settingsReader) pair(table string, node *unstable.Node) error {
	name, line := r.dotted(node)
	if table != "" {
		name = table + "." + name
	}

	switch value := node.Value(); value.Kind {
	case unstable.InlineTable:
		if inner := value.Children(); !inner.Next() {
			return r.checkTable(name, line)
		}
		return r.inlineTable(name, value)
	case unstable.Array:
		return r.array(name, line, value)
	default:
		return r.add(setting{name: name, text: r.scalar(value), line: line})
	}
}

func (r *settingsReader) inlineTable(name string, node *unstable.Node) error {
	for inner := node.Children(); inner.Next(); {
		if err := r.pair(name, inner.Node()); err != nil {
			return err
		}
	}
	return nil
}

// array reads a list of values, or a list of tables, each of which is as if under [[name]].
func (r *settingsReader) array(name string, line int, node *unstable.Node) error {
	ofTables := name == "pages" || withinPanel(name) == "marks" || withinPage(name) == "panels"

	var items []string
	for each := node.Children(); each.Next(); {
		switch item := each.Node(); {
		case ofTables && item.Kind == unstable.InlineTable:
			r.counts[name]++
			table := name + "." + strconv.Itoa(r.counts[name])
			if err := cmp.Or(r.beginPanel(name, table, line), r.inlineTable(table, item)); err != nil {
				return err
			}
		case ofTables || isTable(name):
			return fmt.Errorf("line %d: %w", line, needsTable(withinPanel(name)))
		case item.Kind == unstable.InlineTable || item.Kind == unstable.Array:
			return fmt.Errorf("line %d: the list %.60q holds a list or a table; put a matrix or a point in quotes",
				line, name)
		default:
			items = append(items, r.scalar(item))
		}
	}

	if ofTables {
		return nil
	}
	return r.add(setting{name: name, text: quoteList(items), line: line})
}

func (r *settingsReader) scalar(node *unstable.Node) string {
	text := string(node.Data)
	switch node.Kind {
	case unstable.Integer, unstable.Float:
		return strings.ReplaceAll(text, "_", "")
	case unstable.String:
		quoted := string(r.parser.Raw(node.Raw))
		command := hiddenLaTeX(quoted)
		if quoted[0] == '"' && command != "" {
			before, _, _ := strings.Cut(quoted, command)
			line := r.line(node.Raw) + strings.Count(before, "\n")
			r.doubts = append(r.doubts, doubtfulString{quoted: quoted, text: text, line: line})
		}
	}
	return text
}

// needsTable refuses a plain value for a name that stands for tables.
func needsTable(name string) error {
	switch name {
	case "marks":
		return errors.New(`marks is a list of tables, such as marks = [{kind = "point", points = ["i"]}]`)
	case "panels":
		return errors.New(`panels is a list of tables, such as panels = [{view.model = "disk"}, {caption = "S"}]`)
	case "pages":
		return errors.New(`pages is a list of tables, such as pages = [{text = "Press play."}]`)
	}

	example := "edges"
	firsts := map[string]string{
		"view": "model", "style": "scheme", "extent": "depth", "topic": "name", "layout": "columns",
	}
	if first, ok := firsts[name]; ok {
		example = first
	}
	return fmt.Errorf("%s is a table; set one of its keys, such as %[1]s.%s", name, example)
}
