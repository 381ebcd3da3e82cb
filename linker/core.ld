/* The core: start-up code in main RAM, and a part that it copies to the ITCM.
   Names in capitals come from memory-map.json. */

ENTRY(_start)

irq_stack_top = DTCM_END - 0x40; /* The BIOS keeps words of its own above. */
supervisor_stack_top = irq_stack_top - 0x200;

SECTIONS {
  .text CORE_ADDRESS : {
    KEEP(*(.start))
    *(.text .text.* .rodata .rodata.* .data .data.*)
    . = ALIGN(4);
  }

  itcm_image = .;
  .itcm ITCM_ADDRESS : AT(itcm_image) {
    KEEP(*(.vectors))
    *(.itcm)
    . = ALIGN(4);
    itcm_end = .;
  }

  /* The report, the profiler's ring and the log ring have fixed places, which the host knows. */
  .bss REPORT_ADDRESS (NOLOAD) : AT(REPORT_ADDRESS) {
    bss_start = .;
    . += LOG_ADDRESS - REPORT_ADDRESS + 0x810;
    *(.bss .bss.*)
    . = ALIGN(4);
    bss_end = .;
  }

  .dldi DLDI_ADDRESS : AT(DLDI_ADDRESS) { KEEP(*(.dldi)) }

  /DISCARD/ : { *(.ARM.exidx*) }
}

ASSERT(stack_limit == STACK_LIMIT_ADDRESS, "The stack limit must be the first word of the vectors.")
ASSERT(supervisor_stack_top > STACK_TOP, "The modes' stacks overlap: lower STACK_TOP.")
ASSERT(itcm_end <= OVERLAY_ITCM_ADDRESS, "The core outgrew its ITCM: raise OVERLAY_ITCM_ADDRESS.")
ASSERT(itcm_image + SIZEOF(.itcm) <= ROM_PATH_ADDRESS,
       "The core outgrew its RAM: move ROM_PATH_ADDRESS and what follows it.")
ASSERT(bss_end <= DLDI_ADDRESS, "The core's variables run into the DLDI stub.")
ASSERT(DLDI_ADDRESS + SIZEOF(.dldi) <= RESIDENT_ADDRESS, "The DLDI stub runs into the resident.")
