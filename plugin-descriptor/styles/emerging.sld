<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>moraine</Name>
    <UserStyle>
      <Title>Emerging hot spots</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="moraine:EmergingHotSpots">
            <ogc:Function name="parameter">
              <ogc:Literal>features</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>field</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>field</ogc:Literal>
                <ogc:Literal>GDP</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>weights</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>weights</ogc:Literal>
                <ogc:Literal>queen</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <Name>Intensifying hot</Name>
          <Title>Intensifying hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>INTENSIFYING_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#67000d</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Persistent hot</Name>
          <Title>Persistent hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>PERSISTENT_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d7191c</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Diminishing hot</Name>
          <Title>Diminishing hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>DIMINISHING_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#f4978e</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Historical hot</Name>
          <Title>Historical hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>HISTORICAL_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#a6761d</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Oscillating hot</Name>
          <Title>Oscillating hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>OSCILLATING_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d451b0</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>New hot</Name>
          <Title>New hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>NEW_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffe14d</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Consecutive hot</Name>
          <Title>Consecutive hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>CONSECUTIVE_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fd8d3c</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Sporadic hot</Name>
          <Title>Sporadic hot</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>SPORADIC_HOT</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fdd9b5</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Intensifying cold</Name>
          <Title>Intensifying cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>INTENSIFYING_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#08204b</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Persistent cold</Name>
          <Title>Persistent cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>PERSISTENT_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#1f4fd1</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Diminishing cold</Name>
          <Title>Diminishing cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>DIMINISHING_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#9eb4f0</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Historical cold</Name>
          <Title>Historical cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>HISTORICAL_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#3b8c7e</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Oscillating cold</Name>
          <Title>Oscillating cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>OSCILLATING_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#7b52ab</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>New cold</Name>
          <Title>New cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>NEW_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#7fe5f0</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Consecutive cold</Name>
          <Title>Consecutive cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>CONSECUTIVE_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#2f9bd6</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Sporadic cold</Name>
          <Title>Sporadic cold</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>SPORADIC_COLD</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#cfe5f5</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>No pattern</Name>
          <Title>No pattern</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>NONE</ogc:Literal></ogc:PropertyIsEqualTo>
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
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>ISOLATE</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://dot</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Missing</Name>
          <Title>Missing</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>PATTERN</ogc:PropertyName><ogc:Literal>MISSING</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://slash</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
