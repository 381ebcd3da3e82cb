/* The resident: the menu, or the launcher of a program. It leaves the ITCM to the overlays.
   Names in capitals come from memory-map.json. */

ENTRY(module_header)

SECTIONS {
  .data RESIDENT_ADDRESS : {
    KEEP(*(.header))
    . = DATA_ADDRESS;
    wasm_data = .;
    KEEP(*(.wasm_data))
    wasm_data_end = .;
    *(.fast_data .fast_data.* .rodata .rodata.* .data .data.* .bss .bss.*)
  }

  .text : {
    *(.text .text.* .drawing.*)
    . = ALIGN(8);
    module_end = .;
  }

  /DISCARD/ : { *(.ARM.exidx*) }
}

module_itcm_image = 0;
module_itcm_end = 0;

ASSERT(module_end + 0x10000 <= OVERLAY_ADDRESS,
       "The resident has under 64 KB of heap left: raise OVERLAY_ADDRESS.")
