package main

import (
	"bytes"
	"os"
	"testing"
)

func TestAssemblyIsCurrent(t *testing.T) {
	kept, err := os.ReadFile("../kernels_amd64.s")
	if err != nil || !bytes.Equal(bytes.ReplaceAll(kept, []byte("\r"), nil), assembly()) {
		t.Errorf("run go generate ./... (%v)", err)
	}
}
