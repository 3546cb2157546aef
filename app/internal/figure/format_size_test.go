package figure

import (
	"strings"
	"testing"
)

func TestOnlyLongFormulasPassTheLimitOfAFile(t *testing.T) {
	line := func(size int) string { return `function = "` + strings.Repeat("1", size) + "\"\n" }

	for name, c := range map[string]struct{ file, limit string }{
		"a comment":          {`function = "J" #` + strings.Repeat("x", MaxBytes), "1 MB"},
		"spaces":             {`function = "J"` + strings.Repeat(" ", MaxBytes), "1 MB"},
		"short formulas":     {strings.Repeat(line(1), MaxBytes/10), "1 MB"},
		"too long a formula": {line(MaxBytes + 1), "1 MB"},
		"many long formulas": {strings.Repeat(line(MaxBytes), 17), "16 MB"},
	} {
		_, err := readDocument(t.Context(), strings.NewReader("version = 1\n"+c.file))
		if err == nil || !strings.Contains(err.Error(), "larger than the limit of 1 MB") {
			t.Errorf("a file that is large by %s gives %v", name, err)
		} else if !strings.HasSuffix(err.Error(), c.limit) {
			t.Errorf("a file that is large by %s gives %v, want %s", name, err, c.limit)
		}
	}
}
