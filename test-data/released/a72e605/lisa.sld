<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>moraine</Name>
    <UserStyle>
      <Title>Moran&#39;s I of V</Title>
      <FeatureTypeStyle>
        <Rule>
          <Name>High–High</Name>
          <Title>High–High</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>H-H</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ff0000</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Low–Low</Name>
          <Title>Low–Low</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>L-L</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#0000ff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Low–High</Name>
          <Title>Low–High</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>L-H</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#a7adf9</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>High–Low</Name>
          <Title>High–Low</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>H-L</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#f4ada8</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Not significant</Name>
          <Title>Not significant</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>NS</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#eeeeee</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>No neighbours</Name>
          <Title>No neighbours</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>ISOLATE</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#999999</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Missing</Name>
          <Title>Missing</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>CLUSTER</ogc:PropertyName><ogc:Literal>MISSING</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#464646</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
