;; The tuned loops. `simd.ts` copies received to address 0 and expected to address 32768, a block at a time.
;; No lane takes a branch of its own, so the speed does not depend on the data.
;; Every loop takes a length in bytes that is a multiple of 32 and above 0. Those named skip… return the address of
;; the first round that they cannot vouch for, or the length.
;; After a change here, write `simd-code.ts` again: npm run test:quick -- test/scan/simd-code -u
(module
  (memory (export "memory") 1 1)

  ;; `surelyMatches` of tolerance/shortcut.ts, on two doubles at once, twice in each round.
  (func (export "skipDoubles")
    (param $end i32) (param $rel f64) (param $abs f64) (param $differenceCap f64) (param $sizeCap f64) (result i32)
    (local $at i32) (local $d v128) (local $size v128)
    (local $rels v128) (local $abss v128) (local $differenceCaps v128) (local $sizeCaps v128)
    (local.set $rels (f64x2.splat (local.get $rel)))
    (local.set $abss (f64x2.splat (local.get $abs)))
    (local.set $differenceCaps (f64x2.splat (local.get $differenceCap)))
    (local.set $sizeCaps (f64x2.splat (local.get $sizeCap)))
    (loop $next
      (local.set $size (v128.load offset=32768 (local.get $at)))
      (local.set $d (f64x2.abs (f64x2.sub (v128.load (local.get $at)) (local.get $size))))
      (local.set $size (f64x2.abs (local.get $size)))
      (v128.or
        (v128.and
          (f64x2.lt (local.get $d)
            (f64x2.pmin (f64x2.mul (local.get $rels) (local.get $size)) (local.get $differenceCaps)))
          (f64x2.lt (local.get $size) (local.get $sizeCaps)))
        (f64x2.le (local.get $d) (local.get $abss)))
      (local.set $size (v128.load offset=32784 (local.get $at)))
      (local.set $d (f64x2.abs (f64x2.sub (v128.load offset=16 (local.get $at)) (local.get $size))))
      (local.set $size (f64x2.abs (local.get $size)))
      (v128.or
        (v128.and
          (f64x2.lt (local.get $d)
            (f64x2.pmin (f64x2.mul (local.get $rels) (local.get $size)) (local.get $differenceCaps)))
          (f64x2.lt (local.get $size) (local.get $sizeCaps)))
        (f64x2.le (local.get $d) (local.get $abss)))
      (i64x2.bitmask (v128.and))
      (if (i32.eq (i32.const 0x3))
        (then (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))))
    (local.get $at))

  ;; The same on four singles.
  (func (export "skipSingles")
    (param $end i32) (param $rel f32) (param $abs f32) (param $differenceCap f32) (param $sizeCap f32) (result i32)
    (local $at i32) (local $d v128) (local $size v128)
    (local $rels v128) (local $abss v128) (local $differenceCaps v128) (local $sizeCaps v128)
    (local.set $rels (f32x4.splat (local.get $rel)))
    (local.set $abss (f32x4.splat (local.get $abs)))
    (local.set $differenceCaps (f32x4.splat (local.get $differenceCap)))
    (local.set $sizeCaps (f32x4.splat (local.get $sizeCap)))
    (loop $next
      (local.set $size (v128.load offset=32768 (local.get $at)))
      (local.set $d (f32x4.abs (f32x4.sub (v128.load (local.get $at)) (local.get $size))))
      (local.set $size (f32x4.abs (local.get $size)))
      (i32x4.bitmask
        (v128.or
          (v128.and
            (f32x4.lt (local.get $d)
              (f32x4.pmin (f32x4.mul (local.get $rels) (local.get $size)) (local.get $differenceCaps)))
            (f32x4.lt (local.get $size) (local.get $sizeCaps)))
          (f32x4.le (local.get $d) (local.get $abss))))
      (if (i32.eq (i32.const 0xf))
        (then (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
    (local.get $at))

  ;; Sixteen unsigned bytes, each at most $abs from the other side's.
  (func (export "skipBytes") (param $end i32) (param $abs i32) (result i32)
    (local $at i32) (local $a v128) (local $b v128) (local $abss v128)
    (local.set $abss (i8x16.splat (local.get $abs)))
    (loop $next
      (local.set $a (v128.load (local.get $at)))
      (local.set $b (v128.load offset=32768 (local.get $at)))
      (i8x16.sub (i8x16.max_u (local.get $a) (local.get $b)) (i8x16.min_u (local.get $a) (local.get $b)))
      (v128.any_true (i8x16.gt_u (local.get $abss)))
      (if (i32.eqz)
        (then (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
    (local.get $at))

  ;; Doubles whose successor, times $sign, is above them, or equal if $level is -1. It reads one double past $end.
  (func (export "skipRising") (param $end i32) (param $sign f64) (param $level i32) (result i32)
    (local $at i32) (local $before v128) (local $after v128) (local $signs v128) (local $levels v128)
    (local.set $signs (f64x2.splat (local.get $sign)))
    (local.set $levels (i32x4.splat (local.get $level)))
    (loop $next
      (local.set $before (f64x2.mul (v128.load (local.get $at)) (local.get $signs)))
      (local.set $after (f64x2.mul (v128.load offset=8 (local.get $at)) (local.get $signs)))
      (i64x2.bitmask
        (v128.or
          (f64x2.gt (local.get $after) (local.get $before))
          (v128.and (f64x2.eq (local.get $after) (local.get $before)) (local.get $levels))))
      (if (i32.eq (i32.const 0x3))
        (then (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
    (local.get $at))

  ;; The largest finite magnitude among doubles. Four at a time, since each maximum must wait for the one before.
  (func (export "largest") (param $end i32) (result f64)
    (local $at i32) (local $first v128) (local $second v128) (local $largest v128) (local $infinity v128)
    (local.set $infinity (v128.const f64x2 inf inf))
    (loop $next
      (local.set $first (f64x2.abs (v128.load (local.get $at))))
      (local.set $second (f64x2.abs (v128.load offset=16 (local.get $at))))
      (local.set $largest
        (f64x2.pmax (local.get $largest)
          (f64x2.pmax
            (v128.and (local.get $first) (f64x2.lt (local.get $first) (local.get $infinity)))
            (v128.and (local.get $second) (f64x2.lt (local.get $second) (local.get $infinity))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (f64.max (f64x2.extract_lane 0 (local.get $largest)) (f64x2.extract_lane 1 (local.get $largest)))))
