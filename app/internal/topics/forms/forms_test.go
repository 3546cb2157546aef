package forms_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestTranscripts(t *testing.T) {
	topictest.Transcripts(t, "form", "classgroup", "conjugacy", "sail", "classes", "represent")
}

func TestPictures(t *testing.T) {
	topictest.Pictures(t, "form", "An indefinite form", "A definite form", "Its closed geodesic",
		"A topograph with a river", "A topograph with a well", "A topograph with two lakes", "A topograph with a weir")
	topictest.Pictures(t, "classgroup",
		"Four genera, and a product", "Three closed geodesics", "The points spread evenly")
	topictest.Pictures(t, "conjugacy", "A period of 1, 2", "The working of example 3")
	topictest.Pictures(t, "sail", "The sequence 1, 3, 1, 3, 1")
	topictest.Pictures(t, "classes", "Trace 6")
	topictest.Pictures(t, "represent", "65 is a sum of two squares")
}
