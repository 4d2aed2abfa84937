graph [ edge [ source 0 target 1 c NP.FLOAT64(1.5) ] ]
