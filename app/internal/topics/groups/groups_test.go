package groups_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestTranscripts(t *testing.T) {
	topictest.Transcripts(t, "reduce", "word", "polygon", "subgroup")
}

func TestPictures(t *testing.T) {
	topictest.Pictures(t, "reduce", "A first point", "Into the domain of Γ₀(11)", "A lattice's basis")
	topictest.Pictures(t, "word", "A short word")
	topictest.Pictures(t, "polygon", "Five sides")
	topictest.Pictures(t, "subgroup", "Γ₀(11), of genus 1", "Γ(2) and its copies",
		"The special polygon of Γ₀(13)", "The dessin of Γ(3), a tetrahedron", "Γ⁰(5) with its cosets' numbers",
		"The cusp 7/30 of Γ₀(12)")
}
