package fractions_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestTranscripts(t *testing.T) {
	topictest.Transcripts(t, "cf", "path")
}

func TestPictures(t *testing.T) {
	topictest.Pictures(t, "cf", "π", "A geodesic with two ends", "The Stern–Brocot way to √2",
		"The tree in rows, down to 18/13")
	topictest.Pictures(t, "path", "A first path")
}
