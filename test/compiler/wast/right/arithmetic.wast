;; Cases where an emulator parts from the hardware, and the generated code has to allow for it.
(module
  (func (export "less") (param i64 i64) (result i32) (i64.lt_s (local.get 0) (local.get 1)))
  (func (export "positive") (param i64) (result i32) (i64.gt_s (local.get 0) (i64.const 0)))
  (func (export "below") (param f64 f64) (result i32) (f64.lt (local.get 0) (local.get 1)))
  (func (export "root") (param f64) (result f64) (f64.sqrt (local.get 0)))
  (func (export "short") (param i32 i32) (result i32) (i32.div_u (local.get 0) (local.get 1)))
  (func (export "long") (param i64 i64) (result i64) (i64.div_s (local.get 0) (local.get 1))))

(assert_return (invoke "less" (i64.const 0) (i64.const -0x7fffffffffffffff)) (i32.const 0))
(assert_return (invoke "less" (i64.const 0x7ffffffffffffff0) (i64.const -1)) (i32.const 0))
(assert_return (invoke "positive" (i64.const -0x7fffffffffffffff)) (i32.const 0))
(assert_return (invoke "below" (f64.const 0x1p-1022) (f64.const -0x1.fffffffffffffp1023)) (i32.const 0))
(assert_return (invoke "root" (f64.const 0x1.0000000000003p0)) (f64.const 0x1.0000000000001p0))
(assert_return (invoke "root" (f64.const -1)) (f64.const nan:canonical))
(assert_return (invoke "short" (i32.const 2000000000) (i32.const 2)) (i32.const 1000000000))
(assert_return (invoke "long" (i64.const 7000000000000) (i64.const -7)) (i64.const -1000000000000))
(assert_trap (invoke "short" (i32.const 1) (i32.const 0)) "integer divide by zero")
