;; Only the last assertion holds.
(module
  (func (export "divide") (param i32 i32) (result i32) (i32.div_s (local.get 0) (local.get 1)))
  (func (export "same") (param f64) (result f64) (local.get 0))
  (func (export "spin") (loop (br 0))))
(assert_return (invoke "divide" (i32.const 6) (i32.const 3)) (i32.const 3))
(assert_return (invoke "divide" (i32.const 0) (i32.const 0)) (i32.const 0))
(assert_trap (invoke "divide" (i32.const 6) (i32.const 3)) "integer divide by zero")
(assert_trap (invoke "divide" (i32.const 6) (i32.const 0)) "integer overflow")
(assert_return (invoke "same" (f64.const 0)) (f64.const -0))
(assert_return (invoke "same" (f64.const nan:0x8000000000001)) (f64.const nan:canonical))
(assert_return (invoke "same" (f64.const nan:0x1)) (f64.const nan:arithmetic))
(assert_return (invoke "spin"))

(module (func (export "one") (result i32) (i32.const 1)))
(assert_return (invoke "one") (i32.const 1))
