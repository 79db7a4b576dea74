import { create } from 'zustand';

/** The appenders whose output is drawn. Absent while all are. */
export const useSight = create<{ outputs?: string[] }>(() => ({}));
