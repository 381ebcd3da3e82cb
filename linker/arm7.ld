/* The ARM7's program, in shared WRAM. Names in capitals come from memory-map.json. */

ENTRY(_start)

SECTIONS {
  .text ARM7_ADDRESS : {
    KEEP(*(.start))
    . = DATA_ADDRESS;
    wasm_data = .;
    KEEP(*(.wasm_data))
    wasm_data_end = .;
    *(.text .text.* .fast_data .fast_data.* .rodata .rodata.* .data .data.*)
    . = ALIGN(4);
  }

  .bss (NOLOAD) : {
    bss_start = .;
    *(.bss .bss.*)
    . = ALIGN(4);
    bss_end = .;
  }

  /DISCARD/ : { *(.ARM.exidx*) }
}

ASSERT(bss_end <= ARM7_END, "The ARM7's program outgrew the 32 KB of shared WRAM.")
