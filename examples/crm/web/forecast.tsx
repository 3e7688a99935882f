import type { ReactNode } from 'react';
import type { Amount } from '../records.js';
import { Bars } from './bars.js';
import { Heading } from './heading.js';
import { useData } from './use-data.js';

export function Forecast(): ReactNode {
  const { data, error } = useData<Amount[]>('/forecast');
  return (
    <>
      <Heading title="Forecast" summary="Each deal, weighted by its stage." error={error} />
      {data && <Bars title="Expected revenue" amounts={data} />}
    </>
  );
}
