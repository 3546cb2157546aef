package topic

import (
	"reflect"
	"sync"
)

// Cache keeps the last result of each kind of costly work, since a drag or a choice in
// a table asks for it again and again. The type of a key names its kind of work.
//
// The zero value is ready, and safe for concurrent use. A nil cache keeps nothing.
type Cache struct {
	entries sync.Map // from a key's type to its entry
}

type entry[K comparable, V any] struct {
	key   K
	value V
}

// Last returns what was last kept under a key of the type K.
func Last[K comparable, V any](c *Cache) (key K, value V, ok bool) {
	if c == nil {
		return key, value, false
	}

	kept, _ := c.entries.Load(reflect.TypeFor[K]())
	last, ok := kept.(entry[K, V])
	return last.key, last.value, ok
}

// Remember returns the value for a key, working it out unless it was the last of its kind.
// A failure is not kept.
func Remember[K comparable, V any](c *Cache, key K, work func() (V, error)) (V, error) {
	if lastKey, value, ok := Last[K, V](c); ok && lastKey == key {
		return value, nil
	}

	value, err := work()
	if err == nil && c != nil {
		c.entries.Store(reflect.TypeFor[K](), entry[K, V]{key: key, value: value})
	}
	return value, err
}

// Keep is [Remember] for work that cannot fail.
func Keep[K comparable, V any](c *Cache, key K, work func() V) V {
	value, _ := Remember(c, key, func() (V, error) { return work(), nil })
	return value
}
