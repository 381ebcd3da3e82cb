/* An overlay: a solver or a program. Its variables and code fill the ITCM, solving before drawing,
   and the functions that do not fit stay in main RAM (--enable-non-contiguous-regions).
   Names in capitals come from memory-map.json. */

ENTRY(module_header)

MEMORY {
  ram : ORIGIN = OVERLAY_ADDRESS, LENGTH = 0x10000000
  itcm : ORIGIN = OVERLAY_ITCM_ADDRESS, LENGTH = ITCM_END - OVERLAY_ITCM_ADDRESS
}

SECTIONS {
  .data : {
    KEEP(*(.header))
    . = DATA_ADDRESS;
    wasm_data = .;
    KEEP(*(.wasm_data))
    wasm_data_end = .;
    *(.rodata .rodata.* .data .data.* .bss .bss.*)
    . = ALIGN(8);
  } > ram

  .itcm : ALIGN(8) {
    *(.fast_data .fast_data.*)
    *(.text .text.*)
    *(.drawing.*)
  } > itcm AT> ram

  .text : {
    *(.fast_data .fast_data.*)
    *(.text .text.*)
    *(.drawing.*)
  } > ram

  .end : { LONG(0) } > ram

  /DISCARD/ : { *(.ARM.exidx*) }
}

module_itcm_image = LOADADDR(.itcm);
module_itcm_end = ADDR(.itcm) + SIZEOF(.itcm);
module_end = ADDR(.end) + SIZEOF(.end);

ASSERT(module_end <= ARM9_ADDRESS + 0x380000,
       "The program and its data do not fit in the DS's 4 MB. Keep large data in files.")
